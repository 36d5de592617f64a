// On a low line the gap under an accent is less than a dot, so the accent is drawn by itself and put back on.
import { overlay, type Glyph, type LineMetrics } from '../glyph.ts';
import { squeezeHeight } from '../squeeze.ts';
import { boundsOfContours, type Contour } from './contours.ts';

/** From this many rows, a line can afford room for accents on capitals. */
export const HEADROOM_FROM = 14;

const ACCENT_ABOVE = /^\p{L}\p{Mn}?[\u0300-\u0314]/u;

/** Draws contours so that they reach at most `ascent` rows above the baseline. */
type Draw = (contours: readonly Contour[], ascent: number) => Glyph;

export function drawWithAccent(character: string, contours: readonly Contour[], line: LineMetrics, draw: Draw): Glyph {
  const isCramped = line.rows < HEADROOM_FROM && line.ascent > 4 && ACCENT_ABOVE.test(character.normalize('NFD'));
  if (!isCramped) return draw(contours, line.ascent);
  const bounds = contours.map((contour) => boundsOfContours([contour]));
  const [tallest] = bounds.toSorted((a, b) => b.bottom - b.top - (a.bottom - a.top));
  const above = contours.filter((_, index) => tallest && (bounds[index]?.bottom ?? 0) < tallest.top);
  if (above.length === 0) return draw(contours, line.ascent);

  // Two rows tell an acute accent from a dot, and are worth taking from a letter that keeps six.
  const accent = squeezeHeight(draw(above, Infinity), line.ascent >= 9 ? 2 : 1);
  const letter = draw(
    contours.filter((contour) => !above.includes(contour)),
    line.ascent - accent.height - 1,
  );
  return overlay(letter, { ...accent, y: letter.y - 1 - accent.height });
}
