// Bytes in, in any pieces; frames out. The rules:
// - The frames are the same however the bytes were cut up.
// - Noise and damage cost only their own bytes: the search goes on from the very next one.
// - Never more than one frame's worth of bytes is held.
import { attempt, isProblem, type Problem } from '../messages/problem.ts';
import type { Party } from './command.ts';
import type { Envelope, FrameRule, Packet } from './envelope.ts';

export type Heard =
  | { readonly kind: 'frame'; readonly bytes: Uint8Array; readonly packet: Packet }
  | { readonly kind: 'damaged'; readonly bytes: Uint8Array; readonly problem: Problem }
  | { readonly kind: 'noise'; readonly bytes: Uint8Array };

export class Framer {
  readonly #envelope: Envelope;
  readonly #from: Party;
  readonly #rule: FrameRule;
  #buffer = new Uint8Array(256);
  #length = 0;
  /** How many of the held bytes were already reported, as part of a damaged frame. */
  #reported = 0;

  constructor(envelope: Envelope, from: Party) {
    this.#envelope = envelope;
    this.#from = from;
    this.#rule = envelope.rule(from);
  }

  get heldBytes(): number {
    return this.#length;
  }

  push(bytes: Uint8Array): Heard[] {
    if (this.#length + bytes.length > this.#buffer.length) {
      const grown = new Uint8Array(2 * (this.#length + bytes.length));
      grown.set(this.#buffer.subarray(0, this.#length));
      this.#buffer = grown;
    }
    this.#buffer.set(bytes, this.#length);
    this.#length += bytes.length;
    return this.#scan(0);
  }

  /**
   * For when the line has gone quiet. Noise that looks like the start of a long frame can hide good frames behind it:
   * this gives up on it if there is one, and otherwise keeps waiting.
   */
  settle(): Heard[] {
    const heard: Heard[] = [];
    for (let offset = 1; offset < this.#length; offset++) {
      const length = this.#measureAt(offset);
      if (!length || this.#open(offset, length).kind !== 'frame') continue;
      for (const event of this.#scan(offset)) heard.push(event);
      offset = 0;
    }
    return heard;
  }

  #scan(start: number): Heard[] {
    const heard: Heard[] = [];
    const reportNoiseUpTo = (end: number): void => {
      if (end > this.#reported) heard.push({ kind: 'noise', bytes: this.#buffer.slice(this.#reported, end) });
    };
    let offset = start;
    while (offset < this.#length) {
      const length = this.#measureAt(offset);
      if (length === undefined) break;
      const event = length > 0 ? this.#open(offset, length) : undefined;
      if (event && (event.kind === 'frame' || offset >= this.#reported)) {
        reportNoiseUpTo(offset);
        heard.push(event);
        this.#reported = Math.max(this.#reported, offset + length);
      }
      offset += event?.kind === 'frame' ? length : 1;
    }
    reportNoiseUpTo(offset);
    if (offset > 0) this.#buffer.copyWithin(0, offset, this.#length);
    this.#length -= offset;
    this.#reported = Math.max(0, this.#reported - offset);
    return heard;
  }

  /** The length of the whole frame at `offset`: 0 if none starts there, undefined if one may and has not all come. */
  #measureAt(offset: number): number | undefined {
    const { starts, maxLength, measure } = this.#rule;
    const available = this.#length - offset;
    const start = starts.find((bytes) =>
      bytes.every((byte, at) => at >= available || this.#buffer[offset + at] === byte),
    );
    if (!start) return 0;
    if (start.length > available) return undefined;
    const length = measure(this.#buffer.subarray(offset, offset + Math.min(available, maxLength)));
    if (length === undefined) return available >= maxLength ? 0 : undefined;
    if (length > maxLength) return 0;
    return length > available ? undefined : length;
  }

  #open(offset: number, length: number): Heard {
    const bytes = this.#buffer.slice(offset, offset + length);
    const packet = attempt(() => this.#envelope.unwrap(bytes, this.#from));
    return isProblem(packet) ? { kind: 'damaged', bytes, problem: packet } : { kind: 'frame', bytes, packet };
  }
}
