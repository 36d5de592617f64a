// One sign over one transport. Jobs take turns, each reconnects first if it must, and each ends in exactly one Outcome:
// nothing here rejects.
import * as say from '../messages/link.ts';
import { asProblem, Problem } from '../messages/problem.ts';
import { entryOf } from '../protocols/catalogue.ts';
import type { Conversation } from '../protocols/conversation.ts';
import { linkSettingsOf, type Driver, type Protocol } from '../protocols/protocol.ts';
import { rehearse, showing } from '../protocols/rehearse.ts';
import type { Sign, SignFacts } from '../protocols/sign.ts';
import { isSame, type Scene } from '../show/scene.ts';
import { Line, packetIn, type Traffic } from './line.ts';
import { Speaker, type Talk, type TalkOptions } from './speaker.ts';
import { systemTimer, type Timer } from './timer.ts';
import type { Transport } from './transport.ts';

export type Outcome<Result = void> =
  | { readonly kind: 'confirmed' | 'sent'; readonly result: Result }
  | { readonly kind: 'failed'; readonly problem: Problem };

export interface Progress {
  /** From 0 to 1. It goes back when an upload starts over. */
  readonly fraction: number;
  readonly remainingMs: number;
  /** The sign is not answering, and is being asked again. */
  readonly retrying: boolean;
}

export interface LinkOptions {
  readonly timer?: Timer;
  readonly onTraffic?: (traffic: Traffic) => void;
  readonly onFacts?: (facts: SignFacts) => void;
  readonly onLost?: (problem: Problem) => void;
}

export interface JobOptions {
  readonly signal?: AbortSignal;
  /** One attempt of so many milliseconds for each request, and no greeting first. For probing. */
  readonly hurryMs?: number;
}

export interface SendOptions extends JobOptions {
  readonly onProgress?: (progress: Progress) => void;
}

/** What holds only for one connection to one sign. */
interface Session {
  readonly protocol: Protocol;
  readonly sign: Sign;
  readonly driver: Driver;
  readonly speaker: Speaker;
  greeted: boolean;
  /** What the sign has confirmed, for as long as nothing can have changed it. */
  shown?: Scene;
}

export class Link {
  readonly #line: Line;
  readonly #options: LinkOptions;
  #protocol: Protocol;
  #sign: Sign;
  #session: Session | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #closing = new AbortController();
  #animation = new AbortController();
  #cancelHeartbeat = (): void => undefined;

  constructor(transport: Transport, protocol: Protocol, sign: Sign, options: LinkOptions = {}) {
    this.#protocol = protocol;
    this.#sign = sign;
    this.#options = options;
    this.#line = new Line(transport, options.timer ?? systemTimer, {
      traffic: (traffic) => this.#hear(traffic),
      lost: (problem) => options.onLost?.(problem),
    });
  }

  get transport(): Transport {
    return this.#line.transport;
  }

  get isOpen(): boolean {
    return this.#line.isOpen;
  }

  /** Jobs queued from now on go to this sign, over the same transport. */
  aim(protocol: Protocol, sign: Sign): void {
    this.#protocol = protocol;
    this.#sign = sign;
  }

  connect(options: JobOptions = {}): Promise<Outcome> {
    return this.#enqueue(options, () => Promise.resolve({ result: undefined, confirmed: false }));
  }

  /** Holds any of the driver's conversations. `converse` gives nothing if the driver lacks the one wanted. */
  run<Result>(
    converse: (driver: Driver) => Conversation<Result> | undefined,
    options: JobOptions = {},
  ): Promise<Outcome<Result>> {
    return this.#enqueue(options, (session, talk) => {
      const conversation = converse(session.driver);
      if (!conversation) throw new Problem('invalid', say.notSupported);
      session.shown = undefined;
      return session.speaker.hold(conversation, talk);
    });
  }

  async send(scene: Scene, options: SendOptions = {}): Promise<Outcome> {
    this.#animation.abort();
    const animation = (this.#animation = new AbortController());
    const outcome = await this.#enqueue(options, async (session, talk) => {
      // Sending the same again is how a person repairs a sign, so that goes whole.
      const shown = isSame(session.shown, scene) ? undefined : session.shown;
      const plan = rehearse(session.protocol, session.sign, this.transport.medium, scene, shown);
      session.shown = undefined;
      const progress = trackProgress(plan, options.onProgress);
      const done = await session.speaker.hold(showing(session.driver, scene, shown), { ...talk, ...progress });
      if (done.confirmed || session.protocol.trustsConnection) session.shown = scene;
      return done;
    });
    if (outcome.kind !== 'failed') void this.#animate(scene, animation.signal);
    return outcome;
  }

  /** Ends whatever is under way. A later job connects again. */
  async close(): Promise<void> {
    this.#closing.abort();
    this.#closing = new AbortController();
    this.#animation.abort();
    this.#cancelHeartbeat();
    const closed = this.#line.close();
    await (this.#queue = Promise.all([closed, this.#queue]));
  }

  #enqueue<Result>(
    { signal, hurryMs }: JobOptions,
    job: (session: Session, talk: TalkOptions) => Promise<Talk<Result>>,
  ): Promise<Outcome<Result>> {
    const [protocol, sign] = [this.#protocol, this.#sign];
    const talk = { signal: AbortSignal.any([this.#closing.signal, ...(signal ? [signal] : [])]), hurryMs };
    const outcome = this.#queue.then(async (): Promise<Outcome<Result>> => {
      this.#cancelHeartbeat();
      try {
        if (talk.signal.aborted) throw new Problem('cancelled', say.cancelled);
        const { result, confirmed } = await job(await this.#sessionWith(protocol, sign, talk), talk);
        return { kind: confirmed ? 'confirmed' : 'sent', result };
      } catch (error) {
        return { kind: 'failed', problem: asProblem(error) };
      } finally {
        this.#scheduleHeartbeat();
      }
    });
    this.#queue = outcome;
    return outcome;
  }

  async #sessionWith(protocol: Protocol, sign: Sign, talk: TalkOptions): Promise<Session> {
    const { medium } = this.transport;
    if (!protocol.links[medium]) {
      throw new Problem('invalid', say.wrongMedium(entryOf(protocol.id).name), say.wrongMediumAdvice);
    }
    let session = this.#session;
    if (!this.isOpen || session?.protocol !== protocol || !isSame(session.sign, sign)) {
      const envelope = protocol.envelope(sign, medium);
      const greeted =
        this.isOpen && session?.protocol === protocol && session.greeted && isSameDevice(session.sign, sign);
      const speaker = new Speaker(this.#line, envelope);
      session = this.#session = { protocol, sign, driver: protocol.driver(sign, medium), speaker, greeted };
      await this.#line.open(envelope, linkSettingsOf(protocol, sign));
    }
    if (!session.greeted && talk.hurryMs === undefined) {
      if (session.driver.open) await session.speaker.hold(session.driver.open(), talk);
      session.greeted = true;
    }
    return session;
  }

  #hear(traffic: Traffic): void {
    this.#options.onTraffic?.(traffic);
    const packet = packetIn(traffic);
    const reaction = packet && this.#session?.driver.react?.(packet);
    if (!reaction) return;
    // A sign that speaks up unasked has usually restarted.
    if (this.#session) this.#session.shown = undefined;
    // A write fails only with the line, and that is reported as its loss.
    for (const frame of reaction.frames) this.#line.write(frame).catch(() => undefined);
    if (reaction.facts) this.#options.onFacts?.(reaction.facts);
  }

  /** Runs the driver's animation one pause at a time, so that other jobs get their turn in between. */
  async #animate(scene: Scene, signal: AbortSignal): Promise<void> {
    const session = this.#session;
    const animation = session?.driver.animate?.(scene);
    while (animation && !signal.aborted && this.isOpen && this.#session === session) {
      const moved = await this.#enqueue({}, ({ speaker }, talk) => speaker.hold(untilPause(animation), talk));
      if (moved.kind === 'failed' || moved.result === 'ended') return;
    }
  }

  #scheduleHeartbeat(): void {
    const heartbeat = this.#session?.greeted ? this.#session.driver.heartbeat : undefined;
    if (!heartbeat || !this.isOpen) return;
    this.#cancelHeartbeat = this.#line.timer(heartbeat.everyMs, () => {
      if (this.isOpen) void this.#enqueue({}, ({ speaker }, talk) => speaker.hold(heartbeat.beat(), talk));
    });
  }
}

/** A new size or colour needs no new greeting. */
function isSameDevice(a: Sign, b: Sign): boolean {
  return (
    a.address === b.address && a.baudRate === b.baudRate && a.parity === b.parity && isSame(a.settings, b.settings)
  );
}

function* untilPause(conversation: Conversation): Conversation<'paused' | 'ended'> {
  for (let next = conversation.next(); !next.done;) {
    const step = next.value;
    const answer = yield step;
    if (step.kind === 'pause') return 'paused';
    next = conversation.next(answer);
  }
  return 'ended';
}

function trackProgress(
  plan: { readonly byteCount: number; readonly estimatedMs: number },
  report: SendOptions['onProgress'],
): Pick<TalkOptions, 'onSent' | 'onRetry'> {
  let fraction = 0;
  const update = (retrying: boolean): void =>
    report?.({ fraction, remainingMs: (1 - fraction) * plan.estimatedMs, retrying });
  update(false);
  return {
    onSent(byteCount) {
      fraction = Math.min(1, byteCount / plan.byteCount);
      update(false);
    },
    onRetry: () => update(true),
  };
}
