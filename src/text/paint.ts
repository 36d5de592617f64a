import { createBitmap, type Bitmap, type Size } from '../raster/bitmap.ts';
import type { Line } from './line.ts';
import type { Align } from './types.ts';

export interface Painted {
  readonly bitmap: Bitmap;
  readonly clipped: boolean;
}

const SHARE_ON_THE_LEFT: Record<Align, number> = { left: 0, center: 0.5, right: 1 };
/** Rows left over go between lines, up to this part of a line's height. */
const MAX_LEADING = 1 / 8;

function leftOf(line: Line, width: number, align: Align): number {
  if (line.width <= width) return Math.floor((width - line.width) * SHARE_ON_THE_LEFT[align]);
  // The blank columns at its ends give way before any ink does.
  return Math.max(-line.inkLeft, Math.min(0, width - line.inkRight));
}

/** Paints lines of `rows` each, as a block in the middle of the height. */
export function paint(lines: readonly Line[], { width, height }: Size, rows: number, align: Align): Painted {
  const bitmap = createBitmap(width, height);
  const { pixels } = bitmap;
  const spare = height - lines.length * rows;
  const leading = Math.max(
    0,
    Math.min(Math.ceil(rows * MAX_LEADING), Math.floor(spare / Math.max(1, lines.length - 1))),
  );
  let top = Math.floor((spare - leading * (lines.length - 1)) / 2);
  let clipped = false;

  for (const line of lines) {
    const left = leftOf(line, width, align);
    for (const { stamp, x, color } of line.stamps) {
      const { spans } = stamp;
      for (let at = 0; at < spans.length; at += 3) {
        const row = top + (spans[at] ?? 0);
        const from = left + x + (spans[at + 1] ?? 0);
        const to = left + x + (spans[at + 2] ?? 0);
        const rowIsInside = row >= 0 && row < height;
        if (!rowIsInside || from < 0 || to > width) clipped = true;
        if (!rowIsInside) continue;
        const end = row * width + Math.min(to, width);
        for (let dot = row * width + Math.max(from, 0); dot < end; dot++) pixels[dot] = color;
      }
    }
    top += rows + leading;
  }
  return { bitmap, clipped };
}
