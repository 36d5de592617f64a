// Fills a panel's slots. Each program is announced by its CRC, and goes only if the panel does not have it already.
import { isProblem } from '../../../messages/problem.ts';
import type { Channel } from '../../channel.ts';
import { withRestarts, type Conversation } from '../../conversation.ts';
import { piecesOf, RESTARTS } from '../upload.ts';
import { sharedCommands, START } from './commands.ts';
import { programCrc } from './crc.ts';
import type { Dialect } from './dialect.ts';
import { compress } from './lzss.ts';

/** The second goes in smaller writes, if the transport had to fall back. More would only keep the owner waiting. */
const LAST_PIECE_ATTEMPTS = 2;

const { uploadProgram } = sharedCommands;

/** Goes on without an answer, which the link counts against confirming unless the request was incidental. */
export function* evenIfUnanswered<Result>(conversation: Conversation<Result>): Conversation<Result | undefined> {
  try {
    return yield* conversation;
  } catch (error) {
    if (isProblem(error, 'silent', 'garbled')) return undefined;
    throw error;
  }
}

export class Transfer {
  readonly #channel: Channel;
  readonly #dialect: Dialect;
  #heardAlreadyStored = false;

  constructor(channel: Channel, dialect: Dialect) {
    this.#channel = channel;
    this.#dialect = dialect;
  }

  /** Starting over is cheap: the slots that have arrived are already stored. */
  *store(programs: readonly Uint8Array[]): Conversation {
    yield* withRestarts(RESTARTS, () => this.#storeEach(programs));
  }

  *#storeEach(programs: readonly Uint8Array[]): Conversation {
    for (const [slot, program] of programs.entries()) {
      // That answer does not name its program, so a repeat of it would pass for this one's. Answers keep their order,
      // and any other exchange therefore clears the line.
      if (this.#heardAlreadyStored) yield* this.#channel.tell(this.#dialect.readInfo, {});
      const start = { crc: programCrc(program), length: program.length, slot, slotCount: programs.length };
      const { status } = yield* this.#channel.ask(this.#dialect.startProgram, start);
      this.#heardAlreadyStored = status === START.alreadyStored;
      if (!this.#heardAlreadyStored) yield* this.#upload(compress(program));
    }
  }

  *#upload(stream: Uint8Array): Conversation {
    const pieces = piecesOf(uploadProgram, stream);
    for (const piece of pieces) {
      if (this.#dialect.skipsLastAck && piece === pieces.at(-1)) {
        yield* evenIfUnanswered(this.#channel.tell(uploadProgram, piece, { attempts: LAST_PIECE_ATTEMPTS }));
      } else yield* this.#channel.tell(uploadProgram, piece);
    }
  }
}
