// Damage for fast-check to do to good frames and files.
import fc from 'fast-check';
import { concat } from '../../src/bytes/bytes.ts';

export const runsOf = (usual) => ({
  seed: Number(process.env.SEED ?? 0),
  numRuns: Number(process.env.FUZZ_RUNS ?? usual),
});

const anyByte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
const anyPlace = fc.noBias(fc.nat());

export const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(anyByte, { maxLength: 2 })), { maxLength: 3 });

/** Edits that move no byte, and so leave a file's offsets leading somewhere. */
export const overwritings = fc.array(
  fc.tuple(anyPlace, fc.constant(2), fc.array(anyByte, { minLength: 1, maxLength: 4 })),
  {
    minLength: 1,
    maxLength: 6,
  },
);

/** Half of the edits go near the start, where the lengths and counts are. */
export const edited = (bytes, changes, start = 32) =>
  changes.reduce((before, [where, dropped, added]) => {
    const at = (where >> 1) % Math.min(before.length + 1, where & 1 ? start : Infinity);
    return concat([before.subarray(0, at), added, before.subarray(at + (dropped === 2 ? added.length : dropped))]);
  }, bytes);
