// A connected sign, for programs: a Device behind plain data, where a failure is thrown.
import { verbatim, type Phrase } from '../base/phrase.ts';
import { Problem } from '../base/problem.ts';
import { wallTimeOf } from '../base/wall-time.ts';
import { checkFields, checkName, checkType } from '../bytes/check.ts';
import { checkRange } from '../bytes/field.ts';
import type { Device, Outcome } from '../device/device.ts';
import { keepPlaying, leastIntervalMs, wearWarning, type Update } from '../device/player.ts';
import type { CommandsOf } from '../drivers/catalogue.ts';
import * as say from '../messages/options.ts';
import { atMostEvery } from '../messages/values.ts';
import type { ReplyOf, RequestOf } from '../protocol/command.ts';
import type { Conversation } from '../protocol/conversation.ts';
import type { Driver } from '../protocol/protocol.ts';
import { checkCallOptions } from './call-options.ts';
import { readContent, type Content, type ContentOptions } from './content.ts';
import { commandNamed, openDevice, type ConnectOptions, type Platform, type VIRTUAL } from './open-device.ts';

export interface Progress {
  /** From 0 to 1. It goes back when an upload starts over. */
  readonly fraction: number;
  readonly remainingMs: number;
  /** The sign is not answering, and is being asked again. */
  readonly retrying: boolean;
}

export interface CallOptions {
  readonly signal?: AbortSignal;
  /** Allows this call to erase stored work, or whatever else its warning is about. */
  readonly erase?: boolean;
}

export interface ShowOptions extends CallOptions, ContentOptions {
  readonly onProgress?: (progress: Progress) => void;
  /** What a notice offers: to drop frames that do not fit, and to play on a sign that writes each update to flash. */
  readonly accept?: readonly ('drop-frames' | 'wear-flash')[];
}

export interface PlayOptions extends ShowOptions {
  /** Hears of each update that failed. Playing goes on, and reconnects. */
  readonly onError?: (problem: Problem) => void;
}

export interface Result {
  /** `sent` where the sign gave no confirmation. */
  readonly outcome: 'confirmed' | 'sent';
  /** What this sign does otherwise than asked, and what a confirmation does not cover. */
  readonly notices: readonly string[];
}

export interface Playing extends Result {
  /** Returns at once, and only the latest goes to the sign. It throws for an unknown name or a bad text. */
  set(name: string, value: string | number): void;
  /** Resolves once the sign has the present values, and throws if their send fails. */
  updated(): Promise<Result>;
  stop(): void;
  /** Resolves when nothing is left to update: after `stop`, the signal, another show or `close`. */
  readonly finished: Promise<void>;
}

/** Fields that may be undefined may also be left out. */
type Fields<Request> = {
  [Key in keyof Request as undefined extends Request[Key] ? never : Key]: Request[Key];
} & Partial<Request>;

/** Calls that are made at once are queued. Each reconnects first if it must, and throws a Problem if it fails. */
export interface ConnectedSign<Id extends string = string> {
  /** As it is being driven, which includes what the sign has reported. */
  readonly protocol: string;
  readonly width: number;
  readonly height: number;
  readonly colors: 'mono' | 'rg' | '7' | '64' | 'full';
  readonly commands: readonly (keyof CommandsOf<Id> & string)[];
  show(content: Content, options?: ShowOptions): Promise<Result>;
  /** As `show`, and then keeps up its values, and what the sign cannot play by itself, such as a clock. */
  play(content: Content, options?: PlayOptions): Promise<Playing>;
  setBrightness(percent: number, options?: CallOptions): Promise<Result>;
  setPower(on: boolean, options?: CallOptions): Promise<Result>;
  setMirrored(mirrored: boolean, options?: CallOptions): Promise<Result>;
  /** To the local time of `date`, or of now. */
  setClock(date?: Date, options?: CallOptions): Promise<Result>;
  /** Asks the board for its size and colours, and takes them on. */
  readSize(options?: CallOptions): Promise<Result & { readonly width: number; readonly height: number }>;
  /** `reply` is absent where the sign gives none. */
  run<Name extends keyof CommandsOf<Id> & string>(
    command: Name,
    fields?: Fields<RequestOf<CommandsOf<Id>[Name]>>,
    options?: CallOptions,
  ): Promise<Result & { readonly reply?: ReplyOf<CommandsOf<Id>[Name]> }>;
  /** Cancels what is under way, and frees the port for good. */
  close(): Promise<void>;
}

const SHOW_OPTION_NAMES = [
  ...['encoding', 'service', 'rendering', 'values'],
  ...['color', 'font', 'size', 'bold', 'weight', 'letterSpacing', 'align', 'effect', 'speed', 'name'],
  ...['signal', 'erase', 'accept', 'onProgress', 'onError', 'fontsUrl'],
];

/** @internal */
export async function connectOn<Target, Id extends string>(
  platform: Platform<Target>,
  target: Target | typeof VIRTUAL,
  options: ConnectOptions<Id>,
): Promise<ConnectedSign<Id>> {
  checkCallOptions(options);
  let onAnimationFailed: PlayOptions['onError'];
  const device = await openDevice(platform, target, options, {
    onAnimationFailed: (problem) => onAnimationFailed?.(problem),
  });
  const connected = await device.connect({ signal: options.signal });
  if (connected.kind === 'failed') {
    await device.close();
    throw connected.problem;
  }
  let isClosed = false;
  const open = (call?: CallOptions): Device => {
    checkCallOptions(call ?? {});
    if (isClosed) throw new Problem('disconnected', say.closed);
    return device;
  };
  const control = async (converse: (driver: Driver) => Conversation | undefined, call?: CallOptions): Promise<Result> =>
    resultOf(await open(call).run(converse, call));

  async function show(content: Content, call: PlayOptions, isPlayed: boolean): Promise<[Result, Update]> {
    checkCallOptions(call);
    for (const key of Object.keys(call)) checkName('option', key, SHOW_OPTION_NAMES);
    const { signal, erase, onProgress, onError, accept: accepted } = call;
    const notices: Phrase[] = [];
    const read: Parameters<Device['show']>[0] = async (subject) => {
      const { show, remarks } = await readContent(
        content,
        { ...call, fontsUrl: options.fontsUrl },
        subject,
        platform.decoder,
      );
      notices.push(...remarks);
      return show;
    };
    const outcome = await open().show(read, {
      signal,
      erase,
      accepted,
      onProgress,
      warningFor: isPlayed ? wearWarning : undefined,
      onNotice: (notice) => notices.push(notice),
    });
    if (outcome.kind === 'failed') throw failureOf(outcome.problem);
    const sent = outcome.result;
    if (isPlayed && leastIntervalMs(sent) > 0) notices.push(atMostEvery(leastIntervalMs(sent) / 1000));
    onAnimationFailed = onError;
    return [resultOf(outcome, [...sent.notices.map(({ text }) => text), ...notices]), sent];
  }

  async function play(content: Content, call: PlayOptions = {}): Promise<Playing> {
    const [first, sent] = await show(content, call, true);
    const { signal, erase, onError, accept: accepted } = call;
    let last = first;
    const onRefresh = (refreshed: Outcome<Update>): void => {
      if (refreshed.kind === 'failed') onError?.(refreshed.problem);
      else
        last = resultOf(
          refreshed,
          refreshed.result.notices.map(({ text }) => text),
        );
    };
    const player = keepPlaying(device, sent, { accepted, erase, signal, onRefresh });
    async function updated(): Promise<Result> {
      const outcome = await player.updated();
      if (outcome?.kind === 'failed') throw failureOf(outcome.problem);
      return last;
    }
    return { ...first, stop: player.stop, finished: player.finished, set: player.set.bind(player), updated };
  }

  return {
    protocol: device.protocol.id,
    get width() {
      return device.sign.width;
    },
    get height() {
      return device.sign.height;
    },
    get colors() {
      return device.sign.colors;
    },
    commands: Object.keys(device.protocol.commands) as (keyof CommandsOf<Id> & string)[],
    show: async (content, call = {}) => (await show(content, call, false))[0],
    play,
    async setBrightness(percent, call) {
      checkRange(verbatim('brightness'), percent, { min: 0, max: 100 });
      return control((driver) => driver.setBrightness?.(percent), call);
    },
    async setPower(on, call) {
      checkType('on', typeof on === 'boolean', 'flag');
      return control((driver) => driver.setPower?.(on), call);
    },
    async setMirrored(mirrored, call) {
      checkType('mirrored', typeof mirrored === 'boolean', 'flag');
      return control((driver) => driver.setMirrored?.(mirrored), call);
    },
    async setClock(date, call) {
      if (date) checkType('date', typeof date.getFullYear === 'function', 'date');
      return control((driver) => driver.setClock?.(wallTimeOf(date ?? new Date())), call);
    },
    async readSize(call) {
      const outcome = await open(call).run((driver) => driver.readSize?.(), call);
      if (outcome.kind !== 'failed') device.adopt(outcome.result);
      return { ...resultOf(outcome), width: device.sign.width, height: device.sign.height };
    },
    async run(name, fields, call) {
      const command = commandNamed(device, name);
      checkFields(command.request.form, { ...fields });
      const outcome = await open(call).runCommand(command, { ...fields }, call);
      return { ...resultOf(outcome), ...(outcome.kind !== 'failed' && { reply: outcome.result as never }) };
    },
    close() {
      isClosed = true;
      return device.close();
    },
  };
}

function resultOf(outcome: Outcome<unknown>, notices: readonly Phrase[] = []): Result {
  if (outcome.kind === 'failed') throw failureOf(outcome.problem);
  return {
    outcome: outcome.kind,
    notices: [...notices, ...(outcome.caveat ? [outcome.caveat] : [])].map(({ en }) => en),
  };
}

function failureOf(problem: Problem): Problem {
  return problem.kind === 'consent' ? new Problem('consent', problem.reason, say.needsErase) : problem;
}
