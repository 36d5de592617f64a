// The panel colours whole glyphs, and composing gives only dots. So a strip is cut where a letter or a colour starts.
import type { Bitmap, Color } from '../../raster/bitmap.ts';
import { RED } from '../../raster/colors.ts';

export interface Span {
  readonly width: number;
  readonly color: Color;
}

/** No wider than the vendor's own letters, for all that a width could count to 255. */
const MAX_GLYPH_WIDTH = 16;

/** The colour that most of these dots have, unlit ones aside, and whether any has another. */
function commonest(pixels: Uint32Array, start: number, step: number): { color?: Color; mixed: boolean } {
  const counts = new Map<Color, number>();
  for (let at = start; at < pixels.length; at += step) {
    const color = pixels[at];
    if (color) counts.set(color, (counts.get(color) ?? 0) + 1);
  }
  return { color: [...counts].sort(([, a], [, b]) => b - a)[0]?.[0], mixed: counts.size > 1 };
}

/**
 * Each span takes the unlit columns after it. None crosses a multiple of `screenWidth`, so that a panel which fills its
 * screens with whole glyphs breaks where we did. Lettering keeps a colour for each column, and a picture one in all;
 * `recolored` says whether that changes any dot.
 */
export function spansOf(
  strip: Bitmap,
  kind: 'lettering' | 'picture',
  screenWidth: number,
): { readonly spans: readonly Span[]; readonly recolored: boolean } {
  const whole = kind === 'picture' ? commonest(strip.pixels, 0, 1) : undefined;
  const spans: { width: number; color: Color }[] = [];
  let recolored = whole?.mixed ?? false;
  let afterGap = false;
  for (let x = 0; x < strip.width; x++) {
    const column = commonest(strip.pixels, x, strip.width);
    const last = spans.at(-1);
    const color = whole?.color ?? column.color ?? last?.color ?? RED;
    const startsLetter = afterGap && column.color !== undefined;
    if (last?.color === color && last.width < MAX_GLYPH_WIDTH && x % screenWidth > 0 && !startsLetter) last.width++;
    else spans.push({ width: 1, color });
    afterGap = column.color === undefined;
    recolored ||= column.mixed;
  }
  return { spans, recolored };
}
