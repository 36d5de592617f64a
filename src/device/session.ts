// A driver on an open port, and what is known for as long as nobody else uses that port: whether the handshake is done,
// and what the sign shows. It also keeps up what a driver does unasked: heartbeats and animation.
import { isSame } from '../base/equality.ts';
import type { Phrase } from '../base/phrase.ts';
import { asProblem, Problem } from '../base/problem.ts';
import { wallTimeOf } from '../base/wall-time.ts';
import type { Link, Peer, Turn } from '../link/link.ts';
import type { RunOptions, RunResult } from '../link/request-runner.ts';
import { ignore, sleep } from '../link/waiting.ts';
import * as say from '../messages/link.ts';
import type { Conversation } from '../protocol/conversation.ts';
import { dryRun, showing, type Forecast } from '../protocol/dry-run.ts';
import type { Envelope, Packet } from '../protocol/envelope.ts';
import type { Driver, Protocol, Subject } from '../protocol/protocol.ts';
import type { RetryPolicy } from '../protocol/retry.ts';
import type { Sign, SignFacts } from '../protocol/sign.ts';
import { withWiring } from '../protocol/wiring.ts';
import type { Scene } from '../show/scene.ts';
import { isLarge } from './composer.ts';
import { RestartWatchdog } from './restart-watchdog.ts';

/** Of a whole scene, where the sign may have restarted, or its answers may have been old ones. */
const SCENE_ATTEMPTS = 3;

export interface Progress {
  /** From 0 to 1. It goes back when an upload starts over. */
  readonly fraction: number;
  readonly remainingMs: number;
  /** The sign is not answering, and is being asked again. */
  readonly retrying: boolean;
}

export interface SessionEvents {
  readonly facts: (facts: SignFacts) => void;
  readonly animationFailed: (problem: Problem) => void;
}

export interface DeliveryOptions {
  readonly retries: RetryPolicy;
  /** Of the whole scene, if composing has made one. */
  readonly dryRun?: Forecast;
  /** Whatever the sign is thought to show, all of the scene goes. */
  readonly whole?: boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** Something that the real sign does otherwise than asked, and that a dry run could not foresee. */
  readonly onNotice?: (notice: Phrase) => void;
}

export class Session implements Peer {
  readonly protocol: Protocol;
  readonly sign: Sign;
  readonly envelope: Envelope;
  readonly driver: Driver;
  handshakeDone = false;
  /** What the sign has confirmed, for as long as nothing can have changed it. */
  shown: Scene | undefined;
  readonly #link: Link;
  readonly #events: SessionEvents;
  readonly #watchdog = new RestartWatchdog();
  #cancelHeartbeat = ignore;

  constructor(link: Link, { protocol, sign }: Subject, events: SessionEvents) {
    const { medium } = link.transport;
    [this.#link, this.protocol, this.sign, this.#events] = [link, protocol, sign, events];
    this.envelope = protocol.envelope(sign, medium);
    const options = { lateReplies: link.lateReplies, now: () => wallTimeOf(new Date()) };
    this.driver = withWiring(protocol.driver(sign, medium, options), sign);
  }

  readonly hear = (packet: Packet): readonly Uint8Array[] => {
    this.driver.overhear?.(packet);
    const reaction = this.driver.react?.(packet);
    // A sign that speaks unasked has usually restarted.
    if (reaction) this.shown = undefined;
    if (reaction?.facts) this.#events.facts(reaction.facts);
    return reaction?.frames ?? [];
  };

  async handshake(turn: Turn, options: RunOptions): Promise<void> {
    if (this.handshakeDone) return;
    const facts = this.driver.open && (await this.run(turn, this.driver.open(), options)).result;
    this.handshakeDone = true;
    this.#scheduleHeartbeat();
    if (facts) this.#events.facts(facts);
  }

  async run<Result>(
    turn: Turn,
    conversation: Conversation<Result>,
    options: RunOptions = {},
  ): Promise<RunResult<Result>> {
    this.#cancelHeartbeat();
    try {
      return await turn.run(conversation, {
        ...options,
        onAnswer: (writtenAt, wireMs) => this.#watchdog.answered(writtenAt, wireMs),
        onStep: (step) => {
          if (step.kind === 'watch') this.#watchdog.start(step);
          options.onStep?.(step);
        },
      });
    } finally {
      this.#scheduleHeartbeat();
    }
  }

  /** Sends only the difference, where what the sign shows is known for certain. */
  async deliver(turn: Turn, scene: Scene, options: DeliveryOptions): Promise<RunResult<void>> {
    const watchdog = this.#watchdog;
    // Sending the same again is how a person repairs a sign, so that goes whole.
    let shown = options.whole || watchdog.hasLapsed || isSame(this.shown, scene) ? undefined : this.shown;
    for (let tried = 1; ; tried++, shown = undefined) {
      const done = await this.#show(turn, scene, shown, options);
      const doubt = watchdog.hadGap ? say.mayHaveRestarted : done.maybeStale ? say.maybeStale : undefined;
      if (!doubt) {
        if (done.confirmed || this.protocol.trustsConnection) this.shown = scene;
        watchdog.prolong();
        this.#scheduleHeartbeat();
        return done;
      }
      const problem = new Problem('garbled', doubt);
      if (!options.retries.allows({ scope: 'scene', problem, tried, attempts: SCENE_ATTEMPTS })) {
        return { result: undefined, confirmed: false, caveat: doubt };
      }
    }
  }

  /** Moves a scene on a board without effects. It takes a turn for each step, and pauses outside it. */
  async animate(scene: Scene, signal: AbortSignal): Promise<void> {
    const animation = this.driver.animate?.(scene);
    const isWanted = (): boolean => !signal.aborted && this.#link.isWith(this);
    try {
      while (animation && isWanted()) {
        const pauseMs = await this.#link.takeTurn(async (turn) =>
          isWanted() ? (await this.run(turn, untilPause(animation))).result : undefined,
        );
        if (pauseMs === undefined) return;
        await sleep(this.#link.timer, pauseMs, signal);
      }
    } catch (error) {
      if (isWanted()) this.#events.animationFailed(asProblem(error));
    }
  }

  /** Gives nothing if the driver has nothing to say before the port is closed. Never rejects. */
  close(): Promise<unknown> | undefined {
    const last = this.#link.isWith(this) ? this.driver.close?.() : undefined;
    return last && this.#link.takeTurn((turn) => turn.run(last)).catch(ignore);
  }

  end(): void {
    this.#cancelHeartbeat();
  }

  #show(turn: Turn, scene: Scene, shown: Scene | undefined, options: DeliveryOptions): Promise<RunResult<void>> {
    const { retries, onProgress, onNotice } = options;
    const send = (listeners?: RunOptions): Promise<RunResult<void>> => {
      this.shown = undefined;
      if (!shown) this.#watchdog.stop();
      return this.run(turn, showing(this.driver, scene, shown), { retries, ...listeners });
    };
    if (!onProgress && !onNotice) return send();
    // Working out the difference of a large scene would hold the page up, and only the progress bar would gain.
    const expected =
      (!shown || isLarge(scene) ? options.dryRun : undefined) ??
      dryRun(this.protocol, this.sign, this.#link.transport.medium, scene, shown);
    let fraction = 0;
    const report = (retrying: boolean): void =>
      onProgress?.({ fraction, remainingMs: (1 - fraction) * expected.estimatedMs, retrying });
    report(false);
    return send({
      onRetry: () => report(true),
      onSent(byteCount) {
        fraction = Math.min(1, byteCount / (expected.byteCount || 1));
        report(false);
      },
      onStep(step) {
        if (step.kind === 'notice' && !expected.notices.some(({ en }) => en === step.notice.en))
          onNotice?.(step.notice);
      },
    });
  }

  #scheduleHeartbeat(): void {
    this.#cancelHeartbeat();
    const heartbeat = this.driver.heartbeat ?? (this.shown && this.#watchdog.heartbeat);
    if (!heartbeat || !this.handshakeDone || !this.#link.isWith(this)) return;
    const beat = async (turn: Turn): Promise<void> => {
      if (this.#link.isWith(this)) await this.run(turn, heartbeat.beat());
    };
    this.#cancelHeartbeat = this.#link.timer(heartbeat.everyMs, () => {
      this.#link.takeTurn(beat).catch(() => {
        this.shown = undefined;
        this.#scheduleHeartbeat();
      });
    });
  }
}

/** Runs an endless conversation as far as its next pause, and gives that pause's length; or nothing if it has ended. */
function* untilPause(conversation: Conversation): Conversation<number | undefined> {
  for (let next = conversation.next(); !next.done;) {
    const step = next.value;
    if (step.kind === 'pause') return step.ms;
    let resume: () => ReturnType<Conversation['next']>;
    try {
      const answer = yield step;
      resume = () => conversation.next(answer);
    } catch (problem) {
      resume = () => conversation.throw(problem);
    }
    next = resume();
  }
  return undefined;
}
