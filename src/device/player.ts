// Keeps a sign up to date by composing and sending again: for live values, a clock, or more pages than it has. The rules:
// - One update is under way at a time, and it takes the values as they are when it starts.
// - A scene that the sign already has is not sent.
// - A send that fails is tried again. A change that the sign cannot show is reported and taken back.
import { isSame } from '../base/equality.ts';
import type { Phrase } from '../base/phrase.ts';
import { isProblem } from '../base/problem.ts';
import { cancelled, ignore } from '../link/waiting.ts';
import { wearsMemory } from '../messages/values.ts';
import type { Offer } from '../show/context.ts';
import type { Page, Show, Value } from '../show/show.ts';
import { shownValues, withValues } from '../show/values.ts';
import type { Prepared } from './composer.ts';
import { failure, type Device, type Outcome, type ShowOptions } from './device.ts';
import { LiveValues } from './live-values.ts';
import type { Playback } from './playback.ts';

const RECOVERY_MS = 2000;
/** Our own choice, since no vendor states how many writes its flash takes. */
export const FLASH_INTERVAL_MS = 5000;

/** A show as it was composed, with the values of that moment as its starts. */
export type Update = Prepared & { readonly show: Show };

export interface PlayOptions extends Pick<ShowOptions, 'accepted' | 'erase' | 'signal'> {
  /** Hears how each update ended. A failure does not end the playing, unless it is a refusal by a person or a password. */
  readonly onRefresh?: (outcome: Outcome<Update>) => void;
  /** The pause after so many failed sends in a row. Left out, it is two seconds. */
  readonly retryMs?: (failures: number) => number;
}

/** Sends the show and keeps it up to date. A sign that cannot be reached yet is tried until it can. */
export function play(device: Device, show: Show, options: PlayOptions = {}): Player {
  return new Player(device, show, options);
}

/** Goes on from what `Device.show` has sent. */
export function keepPlaying(device: Device, sent: Update, options: PlayOptions = {}): Player {
  return new Player(device, sent.show, options, sent);
}

/** The least time between two changes of this show's values. */
export function leastIntervalMs(update: Update): number {
  const intervalMs = boardIntervalMs(update);
  return intervalMs > 0 && shownValues(update.show).length > 0 ? intervalMs : 0;
}

function boardIntervalMs({ writesFlash, leastIntervalMs = 0 }: Prepared): number {
  return Math.max(leastIntervalMs, writesFlash ? FLASH_INTERVAL_MS : 0);
}

/** What a person must agree to before this show's values may change. */
export function wearWarning(update: Update, accepted: readonly Offer[] = []): Phrase | undefined {
  const intervalMs = update.writesFlash && !accepted.includes('wear-flash') ? leastIntervalMs(update) : 0;
  return intervalMs > 0 ? wearsMemory(intervalMs / 1000) : undefined;
}

export class Player {
  readonly signal: AbortSignal;
  /** Resolves after `stop`, the signal, another show or the device's closing, or once nothing is left to update. */
  readonly finished: Promise<void>;
  readonly stop: () => void;
  readonly #device: Device;
  readonly #show: Show;
  readonly #options: PlayOptions;
  readonly #playback: Playback;
  readonly #values: LiveValues;
  readonly #waitsForChanges: boolean;
  #pages: readonly Page[];
  /** The last that was sent, and whether the sign is known to have it. */
  #last: Update | undefined;
  #isOnSign = false;
  #mustResend = false;
  #failures = 0;
  #sentAt = 0;
  #notBefore = 0;
  /** Shared by all who wait for the next update, so that a burst of values holds no memory. */
  #next: Deferred<Outcome<Update> | undefined> | undefined;

  constructor(device: Device, show: Show, options: PlayOptions, sent?: Update) {
    const playback = (this.#playback = device.startPlayback());
    [this.#device, this.#show, this.#pages, this.#options] = [device, show, show.pages, options];
    [this.signal, this.finished, this.stop] = [playback.signal, playback.finished, playback.stop];
    this.#values = new LiveValues(show.values ?? [], device.link.timer, playback.wake);
    this.#waitsForChanges = !sent || Boolean(show.values?.length);
    if (sent) this.#sent(sent);
    this.signal.addEventListener('abort', () => {
      this.#values.stop();
      this.#next?.resolve(failure(cancelled()));
      device.stopAnimation();
    });
    if (options.signal?.aborted) this.stop();
    options.signal?.addEventListener('abort', this.stop, { signal: this.signal });
    // Values that are set straight away go with the first send.
    queueMicrotask(() => void playback.repeat((elapsedMs) => this.#step(elapsedMs)));
  }

  /** The show, with the present values as its starts. */
  get show(): Show {
    return { ...this.#show, pages: this.#pages, ...(this.#show.values && { values: this.#values.present }) };
  }

  /** Returns at once. Throws an 'invalid' Problem for an unknown name or a bad text, and then changes nothing. */
  set(name: string, text: string | number): void {
    this.#values.set(name, text);
  }

  /** Other pages for the same values. As with a value, only the latest go, and no sooner than the board allows. */
  setPages(pages: readonly Page[]): void {
    this.#pages = pages;
    if (this.#last) this.#notBefore = Math.max(this.#notBefore, this.#sentAt + boardIntervalMs(this.#last));
    this.#playback.wake();
  }

  /** Sends everything again, for a sign that may have restarted. */
  resend(): void {
    this.#mustResend = true;
    this.#playback.wake();
  }

  /** How the present values, or later ones, reach the sign. Nothing if it has them already. */
  updated(): Promise<Outcome<Update> | undefined> {
    if (this.signal.aborted) return Promise.resolve(failure(cancelled()));
    this.#playback.wake();
    return (this.#next ??= deferred()).promise;
  }

  async #step(elapsedMs: number): Promise<number | undefined> {
    const waitMs = Math.ceil(this.#notBefore - performance.now());
    if (waitMs > 0) return waitMs;
    const waiting = this.#next;
    this.#next = undefined;
    const outcome = await this.#update(elapsedMs);
    waiting?.resolve(outcome);
    if (outcome && !this.signal.aborted) this.#options.onRefresh?.(outcome);

    const { refreshMs, needsHost } = this.#last ?? {};
    // What the driver animates needs no refresh, and goes on until this player is stopped.
    const idleMs = this.#waitsForChanges || needsHost ? Infinity : undefined;
    if (outcome?.kind !== 'failed') return refreshMs ?? idleMs;
    if (isProblem(outcome.problem, 'cancelled', 'password')) return undefined;
    if (isUnshowable(outcome)) return refreshMs === undefined ? idleMs : RECOVERY_MS;
    const { retryMs = () => RECOVERY_MS } = this.#options;
    this.#isOnSign = false;
    this.#notBefore = Math.max(this.#notBefore, performance.now() + retryMs(++this.#failures));
    return 0;
  }

  /** Gives nothing if the sign has this scene already. */
  async #update(elapsedMs: number): Promise<Outcome<Update> | undefined> {
    if (this.#mustResend) [this.#isOnSign, this.#mustResend] = [false, false];
    // Values change while it connects, and connecting can settle the sign's size.
    const connected = this.#isOnSign ? undefined : await this.#device.connect({ signal: this.signal });
    if (connected?.kind === 'failed') return connected;
    const { show } = this;
    const outcome = await this.#send(show, elapsedMs).catch(failure);
    if (isUnshowable(outcome)) await this.#rejectChanges(show);
    else this.#values.accept(show.values ?? []);
    return outcome;
  }

  async #send(show: Show, elapsedMs: number): Promise<Outcome<Update> | undefined> {
    const [{ signal }, { accepted, erase }, whole] = [this, this.#options, !this.#isOnSign];
    const last = this.#last?.show.pages === show.pages ? this.#last : undefined;
    const update = { ...(await this.#device.prepare(show, { accepted }, elapsedMs, last)), show };
    if (!whole && this.#last && isSame(update.scene, this.#last.scene)) {
      this.#last = { ...this.#last, show, refreshMs: update.refreshMs };
      return undefined;
    }
    const warning = wearWarning(update, accepted);
    const outcome = await this.#device.send(update.scene, { erase, signal, warning, whole });
    // A send that failed may have written flash too.
    if (!isUnshowable(outcome)) this.#sent(update);
    if (outcome.kind === 'failed') return outcome;
    this.#failures = 0;
    return { ...outcome, result: update };
  }

  #sent(update: Update): void {
    [this.#last, this.#isOnSign, this.#sentAt] = [update, true, performance.now()];
    const hasNewerPages = update.show.pages !== this.#pages;
    this.#notBefore = this.#sentAt + (hasNewerPages ? boardIntervalMs(update) : leastIntervalMs(update));
  }

  /** Takes back the pages or values that are at fault, so that they hold up no others. */
  async #rejectChanges({ pages, values = [] }: Show): Promise<void> {
    const before = this.#last?.show ?? this.#show;
    const changed = values.filter(({ start }, index) => start !== before.values?.[index]?.start);
    const fails = async (show: Show): Promise<boolean> =>
      !(await this.#device.prepare({ ...show, pages }, this.#options).catch(ignore));
    if (pages !== before.pages && (changed.length === 0 || (await fails(before)))) {
      if (pages === this.#pages) this.setPages(before.pages);
      return;
    }
    const faulty: Value[] = [];
    for (const value of changed) if (await fails(withValues(before, { [value.name]: value.start }))) faulty.push(value);
    for (const value of faulty.length > 0 ? faulty : changed) this.#values.reject(value);
  }
}

/** Sending the same again would fail in the same way. */
export function isUnshowable(outcome: Outcome<unknown> | undefined): boolean {
  return outcome?.kind === 'failed' && isProblem(outcome.problem, 'invalid', 'consent');
}

interface Deferred<Result> {
  readonly promise: Promise<Result>;
  readonly resolve: (result: Result) => void;
}

/** Node 20 lacks `Promise.withResolvers`. */
function deferred<Result>(): Deferred<Result> {
  let resolve!: Deferred<Result>['resolve'];
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}
