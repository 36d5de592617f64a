// A page cannot learn how large a Bluetooth write may be. One that is too large is rejected, or silently cut short, or
// makes the sign hang up. Any of the three brings the size down to the safe one for good.
import { SAFE_WRITE_SIZE } from '../protocols/sign.ts';

/** A link that dies is noticed only when its supervision timeout runs out. */
const BLAME_DROP_FOR_MS = 5000;

/** Keeps each device's limit between visits. A Map will do. */
export interface WriteSizes {
  get(deviceId: string): number | undefined;
  set(deviceId: string, size: number): void;
}

export class WriteSize {
  readonly #deviceId: string;
  readonly #remembered: WriteSizes;
  #limit: number;
  /** The largest write that the sign has answered. */
  #proven = SAFE_WRITE_SIZE;
  /** The largest write since the sign last spoke. */
  #awaiting = 0;
  #lastLargeAt = -Infinity;

  constructor(deviceId: string, remembered: WriteSizes) {
    this.#deviceId = deviceId;
    this.#remembered = remembered;
    this.#limit = Math.max(SAFE_WRITE_SIZE, remembered.get(deviceId) ?? Infinity);
  }

  upTo(wanted: number): number {
    return Math.min(wanted, this.#limit);
  }

  writing(size: number): void {
    this.#awaiting = Math.max(this.#awaiting, size);
    if (size > SAFE_WRITE_SIZE) this.#lastLargeAt = performance.now();
  }

  answered(): void {
    if (this.#awaiting > this.#proven) this.#proven = this.#awaiting;
    this.#awaiting = 0;
  }

  unanswered(): void {
    if (this.#awaiting > this.#proven) this.retreat();
  }

  dropped(): void {
    const isRecent = performance.now() - this.#lastLargeAt < BLAME_DROP_FOR_MS;
    if (this.#awaiting > SAFE_WRITE_SIZE && isRecent) this.retreat();
    this.#awaiting = 0;
  }

  retreat(): void {
    this.#limit = SAFE_WRITE_SIZE;
    this.#awaiting = 0;
    this.#remembered.set(this.#deviceId, SAFE_WRITE_SIZE);
  }
}
