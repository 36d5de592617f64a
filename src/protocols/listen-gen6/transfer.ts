// Data of more than one frame: the host's side, then the card's.
import { concat, split } from '../../bytes/bytes.ts';
import { encode } from '../../bytes/field.ts';
import { refused, refusedAdvice } from '../../messages/link.ts';
import { t } from '../../messages/phrase.ts';
import { isProblem, Problem } from '../../messages/problem.ts';
import type { Channel } from '../channel.ts';
import type { Command } from '../command.ts';
import type { Conversation } from '../conversation.ts';
import type { Packet } from '../envelope.ts';
import { RESULT, resultPacket } from '../listen/results.ts';
import type { ReplyPacket } from '../virtual-sign.ts';
import { PIECE_SIZE, sequenceOf, totalOf } from './envelope.ts';

/** Our own limit. A card with less room says so. */
export const MAX_TOTAL = 1 << 20;

const unfinished = t('it is still waiting for data after the last frame', '最后一帧发送后仍在等待数据');

export function* transfer<Request, Reply>(
  channel: Channel,
  command: Command<Request, Reply>,
  values: Request,
): Conversation<Reply | undefined> {
  const whole = encode(command.request, values);
  const pieces = split(whole, PIECE_SIZE);
  let answered = true;
  for (const [sequence, piece] of pieces.entries()) {
    const last = sequence === pieces.length - 1;
    // The first frame starts a transfer afresh. Any other, heard twice, would be out of sequence.
    const attempts = sequence === 0 ? undefined : 1;
    const options = { piece, header: { sequence, total: whole.length }, attempts, incidental: !last };
    try {
      const answer = yield* channel.exchange(command, values, options);
      answered = true;
      if (!last) continue;
      if (answer?.packet.body.every((byte) => byte === RESULT.continuing)) {
        throw new Problem('refused', refused(command.name, unfinished), refusedAdvice);
      }
      return answer?.values;
    } catch (error) {
      // If only the reply was lost, the card takes the next frame; if not, it says so.
      if (last || sequence === 0 || !answered || !isProblem(error, 'silent', 'garbled')) throw error;
      answered = false;
    }
  }
  return undefined;
}

export class Assembly {
  #pieces: Packet[] = [];

  take(piece: Packet): { readonly whole: Packet } | { readonly reply: ReplyPacket } {
    const before = sequenceOf(piece) === 0 ? [] : this.#pieces;
    const pieces = [...before, piece];
    const result = resultOf(pieces, piece);
    this.#pieces = result === RESULT.continuing ? pieces : [];
    if (result !== RESULT.done) return { reply: resultPacket(result) };
    return { whole: { ...piece, body: concat(pieces.map(({ body }) => body)) } };
  }
}

function resultOf(pieces: readonly Packet[], latest: Packet): number {
  if (sequenceOf(latest) !== pieces.length - 1) return RESULT.outOfSequence;
  if (latest.code !== pieces[0]?.code) return RESULT.opcodeChanged;
  if (totalOf(latest) > MAX_TOTAL) return RESULT.tooLarge;
  const missing = pieces.reduce((left, { body }) => left - body.length, totalOf(latest));
  if (missing < 0) return RESULT.moreThanAnnounced;
  return missing > 0 ? RESULT.continuing : RESULT.done;
}
