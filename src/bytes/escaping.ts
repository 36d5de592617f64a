import * as say from '../messages/bytes.ts';
import { Problem } from '../messages/problem.ts';

export interface Escaping {
  readonly escape: (bytes: Uint8Array) => Uint8Array;
  readonly unescape: (bytes: Uint8Array) => Uint8Array;
}

/** Byte stuffing from a table: each reserved byte, and the two bytes that stand for it. */
export function escaping(table: readonly (readonly [plain: number, lead: number, follower: number])[]): Escaping {
  const pairs = new Map(table.map(([plain, lead, follower]) => [plain, [lead, follower]]));
  const plains = new Map(table.map(([plain, lead, follower]) => [lead * 256 + follower, plain]));
  const leads = new Set(table.map(([, lead]) => lead));
  return {
    escape(bytes) {
      const escaped: number[] = [];
      for (const byte of bytes) {
        const pair = pairs.get(byte);
        if (pair) escaped.push(...pair);
        else escaped.push(byte);
      }
      return Uint8Array.from(escaped);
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
