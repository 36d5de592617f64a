// One connection to a sign, which may have the firmware of the document's tables or the older one of its examples.
import { refused } from '../../messages/link.ts';
import { isProblem } from '../../messages/problem.ts';
import { isSame } from '../../show/scene.ts';
import { Channel } from '../channel.ts';
import type { Command } from '../command.ts';
import type { Conversation } from '../conversation.ts';
import type { Medium, Sign } from '../sign.ts';
import { commands, COMMON_COMMANDS } from './commands.ts';
import { BROADCAST, envelopeFor, notUnderstood } from './envelope.ts';

/** The document promises a reply within 100 ms. Adapters and networks add their own delays. */
const TIMEOUT_MS = 400;
const PROMISED_MS = 100;
const DOUBTS = 2;

export class Session {
  readonly broadcast: boolean;
  /** Set once the sign has answered as only the older firmware does. */
  isOlder = false;
  readonly #own: Channel;
  readonly #common: Channel;

  constructor({ address }: Sign, medium: Medium) {
    const envelope = envelopeFor(medium);
    this.broadcast = medium === 'serial' && address === BROADCAST;
    this.#own = new Channel(envelope, { timeoutMs: TIMEOUT_MS, address, broadcast: this.broadcast });
    this.#common = new Channel(envelope, { timeoutMs: TIMEOUT_MS, address: BROADCAST });
  }

  *send<Request, Reply>(command: Command<Request, Reply>, values: Request): Conversation<Reply | undefined> {
    if (COMMON_COMMANDS.includes(command)) return yield* this.#common.send(command, values);
    if (command.reads) return yield* this.ask(command, values);
    const reply = yield* this.#own.send(command, values);
    if (this.broadcast) yield { kind: 'pause', ms: PROMISED_MS };
    return reply;
  }

  *tell<Request>(command: Command<Request>, values: Request): Conversation {
    yield* this.send(command, values);
  }

  ask<Request, Reply>(command: Command<Request, Reply>, values: Request): Conversation<Reply> {
    return this.#own.ask(command, values);
  }

  /** For what older firmware lacks. A damaged packet is not understood either, so one such answer proves nothing. */
  *ifKnown<Request, Reply>(
    command: Command<Request, Reply>,
    values: Request,
  ): Conversation<{ reply: Reply | undefined } | undefined> {
    for (let left = this.isOlder ? 0 : DOUBTS; ; left--) {
      const answer = yield* this.#unlessUnknown(command, values);
      if (answer || left === 0) return answer;
      // A second copy of that answer must not count as another.
      yield* this.#unlessUnknown(commands.poll, {});
    }
  }

  *#unlessUnknown<Request, Reply>(
    command: Command<Request, Reply>,
    values: Request,
  ): Conversation<{ reply: Reply | undefined } | undefined> {
    try {
      return { reply: yield* this.send(command, values) };
    } catch (error) {
      if (isProblem(error, 'refused') && isSame(error.reason, refused(command.name, notUnderstood))) return undefined;
      throw error;
    }
  }
}
