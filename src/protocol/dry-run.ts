// Runs a conversation against a virtual sign, at once and without I/O. This is where the preview comes from, with the
// size and time of a send, and where a board's limits are met before a byte has left.
import type { Phrase } from '../base/phrase.ts';
import { Problem } from '../base/problem.ts';
import * as say from '../messages/link.ts';
import type { Display, Scene } from '../show/scene.ts';
import type { Conversation, Exchange } from './conversation.ts';
import type { Packet } from './envelope.ts';
import { Framer } from './framer.ts';
import { LateReplies } from './late-replies.ts';
import { linkSettingsOf, type Driver, type DriverOptions, type Protocol } from './protocol.ts';
import { RetryPolicy } from './retry.ts';
import { bluetoothMs, serialMs, type Medium, type Sign } from './sign.ts';
import type { VirtualSign } from './virtual-sign.ts';
import { throughWiring, withWiring } from './wiring.ts';

/** A cautious guess at a local network, for estimates. */
const NETWORK = { bytesPerMs: 500, replyMs: 5 };

export interface Transcript<Result> {
  readonly result: Result;
  readonly frames: readonly Uint8Array[];
  readonly replies: readonly Uint8Array[];
  /** The same, request by request. */
  readonly exchanges: readonly { readonly step: Exchange; readonly replies: readonly Uint8Array[] }[];
  readonly pausedMs: number;
  readonly notices: readonly Phrase[];
}

/** A driver and a virtual sign, connected. */
export class Loopback {
  readonly driver: Driver;
  readonly virtual: VirtualSign;
  readonly #framer: Framer;

  constructor(
    protocol: Protocol,
    sign: Sign,
    medium: Medium,
    virtual = protocol.virtualSign(sign, medium),
    options?: DriverOptions,
  ) {
    this.driver = withWiring(protocol.driver(sign, medium, { lateReplies: new LateReplies(), ...options }), sign);
    this.virtual = virtual;
    this.#framer = new Framer(protocol.envelope(sign, medium), 'sign');
  }

  play<Result>(conversation: Conversation<Result>): Transcript<Result> {
    const exchanges: Transcript<Result>['exchanges'][number][] = [];
    const notices: Phrase[] = [];
    let pausedMs = 0;
    let next = conversation.next();
    while (!next.done) {
      const step = next.value;
      let answer: Packet | Problem | undefined;
      if (step.kind === 'exchange') {
        const heard = this.virtual.receive(step.frame);
        exchanges.push({ step, replies: step.reply === 'none' ? [] : heard });
        answer = this.#answerAmong(this.#packetsIn(heard), step);
      } else if (step.kind === 'pause') pausedMs += step.ms;
      else if (step.kind === 'retry') answer = new RetryPolicy().allows(step) ? undefined : step.problem;
      else if (step.kind === 'notice') notices.push(step.notice);
      next = answer instanceof Problem ? conversation.throw(answer) : conversation.next(answer);
    }
    const [frames, replies] = [exchanges.map(({ step }) => step.frame), exchanges.flatMap((each) => each.replies)];
    return { result: next.value, frames, replies, exchanges, pausedMs, notices };
  }

  #packetsIn(replies: readonly Uint8Array[]): Packet[] {
    const heard = replies.flatMap((bytes) => this.#framer.push(bytes));
    const packets = heard.flatMap((event) => (event.kind === 'frame' ? [event.packet] : []));
    for (const packet of packets) this.driver.overhear?.(packet);
    return packets;
  }

  #answerAmong(packets: readonly Packet[], { reply, matchReply, unreadable }: Exchange): Packet | Problem | undefined {
    if (reply === 'none') return undefined;
    for (const packet of packets) {
      const verdict = matchReply(packet);
      if (verdict !== 'other') return verdict === 'answer' ? packet : verdict;
    }
    if (reply === 'optional') return undefined;
    return packets.map((packet) => unreadable?.(packet)).find(Boolean) ?? new Problem('silent', say.silent);
  }
}

export interface DryRun {
  readonly frames: readonly Uint8Array[];
  readonly byteCount: number;
  readonly estimatedMs: number;
  /** What the virtual sign made of those frames. */
  readonly display: Display;
  readonly notices: readonly Phrase[];
}

export function showing(driver: Driver, scene: Scene, shown?: Scene): Conversation {
  if (!driver.show) throw new Problem('invalid', say.notSupported);
  return driver.show(scene, shown);
}

/** Throws the Problem that a real send of this scene would end in. */
export function dryRun(protocol: Protocol, sign: Sign, medium: Medium, scene: Scene, shown?: Scene): DryRun {
  const loopback = new Loopback(protocol, sign, medium);
  if (loopback.driver.open) loopback.play(loopback.driver.open());
  if (shown) loopback.play(showing(loopback.driver, shown));
  const transcript = loopback.play(showing(loopback.driver, scene, shown));
  const { frames, notices } = transcript;
  const estimatedMs = transcript.pausedMs + travelMs(protocol, sign, medium, transcript);
  const display = throughWiring(loopback.virtual.display(), sign);
  return { frames, byteCount: totalLength(frames), estimatedMs, display, notices };
}

/** The send of a scene, for someone else to write to a real sign. Its driver takes no value from the virtual one. */
export function record(protocol: Protocol, sign: Sign, medium: Medium, scene: Scene): Transcript<void> {
  const loopback = new Loopback(protocol, sign, medium, undefined, { isRecording: true });
  if (loopback.driver.open) loopback.play(loopback.driver.open());
  return loopback.play(showing(loopback.driver, scene));
}

function totalLength(frames: readonly Uint8Array[]): number {
  return frames.reduce((sum, frame) => sum + frame.length, 0);
}

function travelMs(protocol: Protocol, sign: Sign, medium: Medium, { frames, replies }: Transcript<unknown>): number {
  if (medium === 'serial') return serialMs(totalLength(frames) + totalLength(replies), sign);
  if (medium !== 'bluetooth') return totalLength(frames) / NETWORK.bytesPerMs + replies.length * NETWORK.replyMs;
  const settings = linkSettingsOf(protocol, sign);
  const writingMs = frames.reduce((sum, frame) => sum + bluetoothMs(frame.length, settings), 0);
  return writingMs + replies.length * (protocol.links.bluetooth?.replyMs ?? 0);
}

/** What a send needs of its dry run. The rest would be slow to copy from a worker. */
export type Forecast = Omit<DryRun, 'frames' | 'display'>;
