// Keeps one sign showing its message, unattended. The player sends each change and repeats a send that failed. This adds
// what no failed send gives away: a sign that loses power while nothing changes. At each check:
// - A sign that forgets its message is sent all of it again, since it cannot be asked what it shows.
// - A sign that keeps its message in flash is only asked whether it is there, once its flash holds the last change.
// - After an outage everything goes again, but what is written to flash at most once in an hour.
import { node } from '../../api/node-platform.ts';
import { openDevice } from '../../api/open-device.ts';
import { asProblem, isProblem, type Problem } from '../../base/problem.ts';
import type { Device, Outcome } from '../../device/device.ts';
import { LatestSender } from '../../device/latest.ts';
import { LiveValues } from '../../device/live-values.ts';
import { play, isUnshowable, type Player, type Update } from '../../device/player.ts';
import { ignore, systemTimer } from '../../link/waiting.ts';
import type { Scene } from '../../show/scene.ts';
import type { Show } from '../../show/show.ts';
import { composerFor, type Change } from './changes.ts';
import { CheckLoop } from './check-loop.ts';
import type { Port, PortUser } from './port.ts';
import { askIfThere, keepsBrightness, keepsChange, undisturbedMs } from './restarts.ts';
import type { SignConfig } from './sign-config.ts';
import type { StatusReport } from './status.ts';

const FLASH_REWRITE_MS = 3_600_000;

type Delivered = Exclude<Outcome<Update>, { kind: 'failed' }>;

export class Supervisor implements PortUser {
  readonly #config: SignConfig;
  readonly #port: Port;
  readonly #status: StatusReport;
  readonly #checks: CheckLoop;
  readonly #stopping = new AbortController();
  /** These two hold the changes that come before there is a player. */
  readonly #earlyValues: LiveValues;
  #earlyPages: Show['pages'];
  #device: Device | undefined;
  #player: Player | undefined;
  #brightness: LatestSender<number> | undefined;
  readonly #percent: { wanted?: number; offered?: number };
  /** The last send, unless it failed. */
  #delivered: Delivered | undefined;
  /** The last scene that is known to have gone whole. */
  #whole: Scene | undefined;
  #awaited: Promise<unknown> | undefined;
  /** Why the sign is down. */
  #failure: Extract<Outcome, { kind: 'failed' }> | undefined;
  #restoredAt = 0;
  #flashRestoredAt = -Infinity;

  constructor(config: SignConfig, port: Port, status: StatusReport) {
    [this.#config, this.#port, this.#status] = [config, port, status];
    this.#earlyValues = new LiveValues(config.show.values ?? [], systemTimer, ignore);
    this.#earlyPages = config.show.pages;
    this.#percent = { wanted: config.brightness };
    this.#checks = new CheckLoop({
      check: (wasLost) =>
        this.#check(wasLost).then(
          () => true,
          (error: unknown) => (this.#fail(asProblem(error)), false),
        ),
      retryMs: this.#retryMs,
      atLeastEveryMs: config.refreshMs,
    });
    port.users.push(this);
  }

  get isDown(): boolean {
    return this.#failure !== undefined;
  }

  /** Whether a change has yet to reach the sign. */
  get isPending(): boolean {
    return this.#awaited !== undefined;
  }

  /** What the sign is to show. */
  get show(): Show {
    return this.#player?.show ?? { ...this.#config.show, pages: this.#earlyPages, values: this.#earlyValues.present };
  }

  get sign(): SignConfig['sign'] {
    return (this.#device ?? this.#config).sign;
  }

  get lettering(): Update['lettering'] {
    return this.#delivered?.result.lettering;
  }

  start(): void {
    this.#checks.start();
  }

  apply(change: Change): void {
    if (change.kind === 'brightness') {
      this.#percent.wanted = change.percent;
      this.#offerBrightness();
      return;
    }
    if (change.kind === 'value') (this.#player ?? this.#earlyValues).set(change.name, change.text);
    else if (this.#player) this.#player.setPages(change.pages);
    else this.#earlyPages = change.pages;
    this.#awaitUpdate();
  }

  /** Resolves when no send is under way that can be expected to arrive. */
  async drained(): Promise<void> {
    if (!this.isDown) await this.#awaited;
  }

  stop(): void {
    this.#stopping.abort();
    this.#checks.stop();
    this.#earlyValues.stop();
    this.#brightness?.cancel();
    this.#device?.release();
  }

  readonly onLost = (): void => this.#checks.lost();

  readonly #retryMs = (failures: number): number => this.#port.retryMs(failures, this.#failure?.problem);

  async #check(wasLost: boolean): Promise<void> {
    const device = (this.#device ??= await this.#open());
    const [player, delivered] = [this.#player, this.#delivered];
    // A wrong password ends a player, and the sign may have been given ours since.
    if (!player || player.signal.aborted) return this.#play(device);
    // The player repeats by itself, except where the sign would not take the message.
    if (!delivered && isUnshowable(this.#failure)) player.resend();
    if (!delivered) return;

    const waitMs = this.#config.refreshMs ?? (await undisturbedMs(device, delivered.result.scene));
    const isDue = wasLost || performance.now() - this.#restoredAt >= waitMs;
    if (isDue && this.#restore(device, false)) return this.#awaitResend(player);
    const answer = await askIfThere(device, delivered.kind === 'confirmed');
    if (answer.kind === 'failed') throw answer.problem;
    if (this.#delivered) this.#succeed(this.#delivered);
  }

  async #open(): Promise<Device> {
    const { target, options } = this.#config;
    const platform = { ...node, linkFor: this.#port.linkFor };
    const callbacks = { composer: composerFor(this.#config) };
    const device = await openDevice(platform, target, { ...options, signal: this.#stopping.signal }, callbacks);
    this.#brightness = new LatestSender(
      device,
      (driver, percent) => driver.setBrightness?.(percent),
      (outcome, percent) => this.#hearBrightness(outcome, percent),
    );
    return device;
  }

  async #play(device: Device): Promise<void> {
    this.#player = play(device, this.show, {
      accepted: this.#config.accepted,
      signal: this.#stopping.signal,
      onRefresh: (outcome) => this.#hear(outcome),
      retryMs: this.#retryMs,
    });
    this.#earlyValues.stop();
    await this.#player.updated();
    this.#restoredAt = performance.now();
  }

  /** Has what a restart loses sent again, or with `flashToo` everything. Gives whether that includes the message. */
  #restore(device: Device, flashToo: boolean): boolean {
    if (this.#percent.offered !== undefined && (flashToo || !keepsBrightness(device)))
      this.#percent.offered = undefined;
    this.#restoredAt = performance.now();
    const last = this.#delivered?.result;
    if (!flashToo && last?.writesFlash && keepsChange(device, this.#whole ?? last.scene, last.scene)) return false;
    this.#whole = undefined;
    this.#player?.resend();
    return true;
  }

  /** If a change was at fault, the player has taken it back by the second try. Otherwise the sign may be blank. */
  async #awaitResend(player: Player): Promise<void> {
    const first = await player.updated();
    const second = isUnshowable(first) ? await player.updated() : undefined;
    if (second?.kind !== 'failed') return;
    this.#delivered = undefined;
    throw second.problem;
  }

  #awaitUpdate(): void {
    const update = this.#player?.updated();
    if (!update || update === this.#awaited) return;
    this.#awaited = update;
    void update.then((outcome) => {
      if (this.#awaited !== update) return;
      this.#awaited = undefined;
      if (outcome || !this.#delivered) return;
      // The change looks the same, and needed no send.
      this.#delivered = { ...this.#delivered, result: { ...this.#delivered.result, show: this.show } };
      if (!this.isDown) this.#succeed(this.#delivered);
    });
  }

  #hear(outcome: Outcome<Update>): void {
    if (outcome.kind !== 'failed') {
      this.#whole ??= outcome.result.scene;
      this.#succeed((this.#delivered = outcome));
    } else if (this.#delivered && isUnshowable(outcome)) {
      this.#status.refuse(outcome.problem);
    } else {
      this.#delivered = undefined;
      this.#fail(outcome.problem);
    }
  }

  #hearBrightness(outcome: Outcome, percent: number): void {
    if (outcome.kind !== 'failed') {
      this.#status.setBrightness(percent);
    } else if (isProblem(outcome.problem, 'invalid', 'refused')) {
      if (this.#percent.wanted === percent) this.#percent.wanted = this.#percent.offered = undefined;
      this.#status.refuse(outcome.problem);
    } else {
      this.#percent.offered = undefined;
      this.#fail(outcome.problem);
    }
  }

  #offerBrightness(): void {
    const { wanted, offered } = this.#percent;
    if (wanted === undefined || wanted === offered || !this.#delivered || this.isDown) return;
    this.#percent.offered = wanted;
    void this.#brightness?.offer(wanted);
  }

  #succeed(delivered: Delivered): void {
    this.#failure = undefined;
    this.#status.succeed(delivered);
    this.#offerBrightness();
  }

  #fail(problem: Problem): void {
    if (this.#stopping.signal.aborted) return;
    const wasDown = this.isDown;
    this.#failure = { kind: 'failed', problem };
    this.#status.fail(problem, this.show);
    this.#port.hangUpIfSilent(problem);
    if (wasDown || !this.#device) return;
    // The board may have been replaced. But a bad line must not wear it out.
    const flashToo = this.#delivered !== undefined && performance.now() - this.#flashRestoredAt >= FLASH_REWRITE_MS;
    if (flashToo) this.#flashRestoredAt = performance.now();
    this.#restore(this.#device, flashToo);
  }
}
