// Reads kerning from a font's GPOS table. opentype.js skips extension lookups, where Noto Sans and Inter keep theirs.
import { viewOf } from '../../bytes/bytes.ts';
import { tagAt } from './tables.ts';

/** In font units, between two glyph indexes. Throws on a damaged table. */
export type PairKerning = (left: number, right: number) => number;

const [PAIR_LOOKUP, EXTENSION_LOOKUP] = [2, 9];
/** The flag of a value record's horizontal advance. Each flag that is set stands for one word, lowest first. */
const X_ADVANCE = 4;

const bytesOfValue = (flags: number): number => 2 * flags.toString(2).replaceAll('0', '').length;

export function pairKerning(gpos: Uint8Array): PairKerning {
  const view = viewOf(gpos);
  const word = (at: number): number => view.getUint16(at);
  const follow = (table: number, field: number): number => table + word(table + field);
  /** Where each record starts, in an array that follows its count. */
  const records = (countAt: number, size: number): number[] =>
    Array.from({ length: word(countAt) }, (_, index) => countAt + 2 + index * size);
  const rangeWith = (table: number, glyph: number): number | undefined =>
    records(table + 2, 6).find((range) => glyph >= word(range) && glyph <= word(range + 2));

  function coverageIndex(table: number, glyph: number): number {
    if (word(table) === 1) return records(table + 2, 2).findIndex((record) => word(record) === glyph);
    const range = rangeWith(table, glyph);
    return range === undefined ? -1 : word(range + 4) + glyph - word(range);
  }

  function classOf(table: number, glyph: number): number {
    if (word(table) === 1) {
      const index = glyph - word(table + 2);
      return index >= 0 && index < word(table + 4) ? word(table + 6 + index * 2) : 0;
    }
    const range = rangeWith(table, glyph);
    return range === undefined ? 0 : word(range + 4);
  }

  function adjustment(table: number, left: number, right: number): number | undefined {
    const index = coverageIndex(follow(table, 2), left);
    if (index < 0) return undefined;
    const flags = word(table + 4);
    const size = bytesOfValue(flags) + bytesOfValue(word(table + 6));
    const advanceIn = (value: number): number =>
      flags & X_ADVANCE ? view.getInt16(value + bytesOfValue(flags & (X_ADVANCE - 1))) : 0;
    if (word(table) === 1) {
      const pair = records(follow(table, 10 + index * 2), 2 + size).find((record) => word(record) === right);
      return pair === undefined ? undefined : advanceIn(pair + 2);
    }
    const cell = classOf(follow(table, 8), left) * word(table + 14) + classOf(follow(table, 10), right);
    return advanceIn(table + 16 + cell * size);
  }

  function pairSubtables(lookup: number): number[] {
    return records(lookup + 4, 2).flatMap((record) => {
      const table = lookup + word(record);
      if (word(lookup) === PAIR_LOOKUP) return [table];
      return word(lookup) === EXTENSION_LOOKUP && word(table + 2) === PAIR_LOOKUP
        ? [table + view.getUint32(table + 4)]
        : [];
    });
  }

  function kernLookups(): number[][] {
    const [features, lookups] = [word(6), word(8)];
    const indexes = records(features, 6)
      .filter((record) => tagAt(gpos, record) === 'kern')
      .flatMap((record) => records(features + word(record + 4) + 2, 2).map(word));
    return [...new Set(indexes)].map((index) => pairSubtables(follow(lookups, 2 + index * 2)));
  }

  let lookups: number[][] | undefined;
  return (left, right) =>
    // Within a lookup the first subtable that knows the pair decides.
    (lookups ??= kernLookups()).reduce(
      (sum, tables) =>
        sum +
        (tables.reduce<number | undefined>((found, table) => found ?? adjustment(table, left, right), undefined) ?? 0),
      0,
    );
}
