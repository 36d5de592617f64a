import * as say from '../messages/bytes.ts';
import { Problem } from '../messages/problem.ts';
import { allocate } from './bytes.ts';

export interface Escaping {
  /** `start` and `end` are markers that go around the result as they are. */
  readonly escape: (bytes: Uint8Array, start?: number, end?: number) => Uint8Array;
  readonly unescape: (bytes: Uint8Array) => Uint8Array;
}

/** Byte stuffing from a table: each reserved byte, and the two bytes that stand for it. */
export function escaping(table: readonly (readonly [plain: number, lead: number, follower: number])[]): Escaping {
  /** For each byte, the pair that stands for it as one number, or 0. */
  const pairs = new Uint16Array(256);
  for (const [plain, lead, follower] of table) pairs[plain] = lead * 256 + follower;
  const plains = new Map(table.map(([plain, lead, follower]) => [lead * 256 + follower, plain]));
  const leads = new Set(table.map(([, lead]) => lead));
  return {
    escape(bytes, start, end) {
      let size = bytes.length + Number(start !== undefined) + Number(end !== undefined);
      for (let at = 0; at < bytes.length; at++) if (pairs[bytes[at] ?? 0]) size++;
      const escaped = allocate(size);
      let length = 0;
      if (start !== undefined) escaped[length++] = start;
      for (let at = 0; at < bytes.length; at++) {
        const byte = bytes[at] ?? 0;
        const pair = pairs[byte] ?? 0;
        if (pair) escaped[length++] = pair >> 8;
        escaped[length++] = pair || byte;
      }
      if (end !== undefined) escaped[length] = end;
      return escaped;
    },
    // One pass, so that the outcome of one escape is never taken for the start of another.
    unescape(bytes) {
      const plain = new Uint8Array(bytes.length);
      let length = 0;
      for (let index = 0; index < bytes.length; index++) {
        const byte = bytes[index] ?? 0;
        const value = leads.has(byte) ? plains.get(byte * 256 + (bytes[++index] ?? NaN)) : byte;
        if (value === undefined) throw new Problem('garbled', say.badEscape);
        plain[length++] = value;
      }
      return plain.subarray(0, length);
    },
  };
}
