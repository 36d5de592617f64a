// Makes a glyph smaller by merging the neighbouring rows or columns that differ least. Unlike resampling, this keeps
// every stroke one dot thick and loses none.
import { drawGlyph, isLit, type Glyph, type LineMetrics } from './glyph.ts';

const CLOSED_GAP_COST = 3;
/** A blank row is what tells an accent from its letter. */
const LOST_BLANK_COST = 20;

function mergeCost(rows: readonly Uint8Array[], index: number): number {
  const [above, upper, lower, below] = [rows[index - 1], rows[index], rows[index + 1], rows[index + 2]];
  if (!upper || !lower) return Infinity;
  let cost = upper.includes(1) === lower.includes(1) ? 0 : LOST_BLANK_COST;
  upper.forEach((dot, x) => {
    if (dot !== lower[x]) cost += (dot ? below : above)?.[x] ? CLOSED_GAP_COST : 1;
  });
  // Among equals, shorten the longest stretch, which keeps the proportions.
  const repeats = (row?: Uint8Array): number => Number(row?.every((dot, x) => dot === upper[x]) ?? false);
  return cost - (repeats(above) + repeats(below)) / 4;
}

/** Removes `count` of the rows from `first` up to `end`. The top stays where it is. */
function mergeRows(glyph: Glyph, count: number, first = 0, end = glyph.height): Glyph {
  const { width } = glyph;
  const rows = Array.from({ length: glyph.height }, (_, row) => glyph.dots.slice(row * width, (row + 1) * width));
  const costs = rows.map((_, index) => mergeCost(rows, index));
  for (let last = end - 1; last >= end - count && last > first; last--) {
    const candidates = costs.slice(first, last);
    const best = first + candidates.lastIndexOf(Math.min(...candidates));
    const [lower] = rows.splice(best + 1, 1);
    rows[best]?.forEach((dot, x, upper) => (upper[x] = dot | (lower?.[x] ?? 0)));
    costs.splice(best, 1);
    for (let near = Math.max(0, best - 2); near <= best + 1; near++) costs[near] = mergeCost(rows, near);
  }
  return drawGlyph({ ...glyph, height: rows.length }, glyph.advance, (x, y) => rows[y - glyph.y]?.[x - glyph.x] === 1);
}

function transpose(glyph: Glyph): Glyph {
  const box = { x: glyph.y, y: glyph.x, width: glyph.height, height: glyph.width };
  return drawGlyph(box, glyph.advance, (x, y) => isLit(glyph, y, x));
}

export function squeezeHeight(glyph: Glyph, height: number): Glyph {
  return glyph.height > height ? mergeRows(glyph, glyph.height - height) : glyph;
}

export function squeezeWidth(glyph: Glyph, width: number): Glyph {
  if (glyph.width <= width) return glyph;
  const narrow = transpose(squeezeHeight(transpose(glyph), width));
  return { ...narrow, advance: Math.max(0, glyph.advance - glyph.width + narrow.width) };
}

/** Leaves at most `ascent` rows above the baseline. What stood on the baseline still does. */
export function squeezeAscent(glyph: Glyph, ascent: number): Glyph {
  const excess = -glyph.y - ascent;
  if (excess <= 0) return glyph;
  const floats = glyph.y + glyph.height < -1;
  return { ...(floats ? glyph : mergeRows(glyph, excess, 0, Math.min(glyph.height, -glyph.y))), y: -ascent };
}

/** Brings all of a glyph inside its line, so that no accent or descender is ever cut off. */
export function fitToLine(glyph: Glyph, { rows, ascent }: LineMetrics): Glyph {
  const descent = rows - ascent;
  let fitted = squeezeAscent(glyph, ascent);
  // A tail keeps one row even where the line has none for it: the letter then rises.
  const excess = fitted.y + fitted.height - Math.max(1, descent);
  if (excess > 0) fitted = mergeRows(fitted, excess, Math.max(0, -fitted.y));
  fitted = squeezeHeight(fitted, rows);
  return { ...fitted, y: Math.max(-ascent, Math.min(fitted.y, descent - fitted.height)) };
}
