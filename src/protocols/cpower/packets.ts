// A display command too long for one packet goes in numbered ones, each acknowledged.
//
// An acknowledgement need not say which packet it is for, so a repeated one could pass for the next packet's. The card
// checks the order itself, which leaves the first and the last packet in doubt. An echo test goes before each of those:
// once its reply is in, every older acknowledgement has gone by.
import { split } from '../../bytes/bytes.ts';
import { encode } from '../../bytes/field.ts';
import { refused, refusedAdvice } from '../../messages/link.ts';
import { Problem } from '../../messages/problem.ts';
import { Channel, type Answer, type SendOptions } from '../channel.ts';
import type { Command } from '../command.ts';
import { evenIfUnanswered, withRestarts, type Conversation } from '../conversation.ts';
import type { Envelope } from '../envelope.ts';
import { checkFits } from '../limits.ts';
import { settingsOf } from '../protocol.ts';
import { QUIET } from '../quiet.ts';
import type { Sign } from '../sign.ts';
import { commands } from './commands/index.ts';
import { missingPackets } from './commands/programmes.ts';
import { ALL_CARDS, commandOf, DISPLAY, MARKED } from './envelope.ts';
import { settings } from './settings.ts';

export const TIMEOUT_MS = 1000;

/** A real card answered an echo test of 256 bytes in 93 ms. */
const BRIEF_MS = 250;
const MAX_PACKETS = 256;
/** Each echo test has the next of these, so that a late reply to one cannot answer another. */
const ECHO_MARKS = 'abcdefghijklmnopqrstuvwxyz0123456789';
const UPLOAD_RESTARTS = 2;
/** With no reply to wait for, the cards get this long for each packet. */
const BROADCAST_GAP_MS = 100;

/** A command with its values, checked and cut up. */
export interface Parcel {
  readonly command: Command;
  readonly values: unknown;
  readonly pieces: readonly Uint8Array[];
}

export class Sender {
  readonly #channel: Channel;
  readonly #broadcast: boolean;
  readonly #settings: { readonly packetSize: number; readonly unbrokenUploads: boolean };
  #echoes = 0;

  constructor(envelope: Envelope, sign: Sign) {
    this.#broadcast = sign.address === ALL_CARDS;
    this.#channel = new Channel(envelope, { timeoutMs: TIMEOUT_MS, address: sign.address, broadcast: this.#broadcast });
    this.#settings = settingsOf(settings, sign);
  }

  /** Throws an 'invalid' Problem for what cannot be sent. `text` is what the command spells, if anything. */
  pack<Request>(command: Command<Request>, values: Request, text?: string): Parcel {
    const body = encode(command.request, values);
    if (commandOf(command) !== DISPLAY) return { command, values, pieces: [body] };
    const { packetSize } = this.#settings;
    // The sub-command takes the first byte of the first packet.
    checkFits(body.length + 1, MAX_PACKETS * packetSize, text);
    const pieces = [body.subarray(0, packetSize - 1), ...split(body.subarray(packetSize - 1), packetSize)];
    return { command, values, pieces };
  }

  /** For a command by itself. Gives the reply to its last packet. */
  *send({ command, values, pieces }: Parcel): Conversation<unknown> {
    if (command.reads) return yield* this.#channel.ask(command, values);
    const last = pieces.length - 1;
    let reply: unknown;
    for (const [index, piece] of pieces.entries()) {
      if (index > 0 && index === last && !this.#settings.unbrokenUploads) yield* this.#drain();
      const header = { index, last, ...(this.#broadcast && QUIET) };
      reply = (yield* this.#channel.exchange(command, values, { piece, header }))?.values;
      if (this.#broadcast) yield { kind: 'pause', ms: BROADCAST_GAP_MS };
    }
    const refusal = missingPackets(reply);
    if (refusal) throw new Problem('refused', refused(command.name, refusal.cause), refusedAdvice);
    return reply;
  }

  /** For a command that follows others, and that may be sent twice without harm. */
  *deliver(parcel: Parcel): Conversation {
    yield* withRestarts(parcel.pieces.length > 1 ? UPLOAD_RESTARTS : 0, () => this.#drainAndSend(parcel));
  }

  *#drainAndSend(parcel: Parcel): Conversation {
    yield* this.#drain();
    yield* this.send(parcel);
  }

  /** One brief try, since a send may be waiting behind it. */
  *ping(): Conversation {
    yield* this.#echo({ attempts: 1, timeoutMs: BRIEF_MS });
  }

  /**
   * Firmware before 3.3 answers an echo test with its very bytes, and the link must first find out whether its adapter
   * does too. Other cards are spared that wait by a first try that takes only a marked reply.
   */
  *#drain(): Conversation {
    if (this.#broadcast) return;
    const first = { attempts: 1, timeoutMs: BRIEF_MS, header: MARKED, incidental: true };
    if (this.#echoes === 0 && (yield* evenIfUnanswered(this.#echo(first)))) return;
    yield* this.#echo();
  }

  #echo(options?: SendOptions): Conversation<Answer<unknown> | undefined> {
    const text = ECHO_MARKS.charAt(this.#echoes++ % ECHO_MARKS.length);
    return this.#channel.exchange(commands.echo, { text }, options);
  }
}
