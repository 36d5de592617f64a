// Pictures as rectangles, for boards that are drawn on and for sending only what has changed.
import type { Bitmap, Color, Rect } from './bitmap.ts';

export interface ColoredRect extends Rect {
  readonly color: Color;
}

/**
 * Rectangles of one colour each that turn `before` into `after`; without `before`, an unlit screen. They may overlap
 * where that makes them fewer, and can be drawn in any order.
 */
export function rectanglesOf(after: Bitmap, before?: Bitmap): ColoredRect[] {
  const { width, height, pixels } = after;
  const due = pixels.map((color, index) => Number(color !== (before?.pixels[index] ?? 0)));
  const rectangles: ColoredRect[] = [];

  /** Of the rectangles of one colour with this top left corner, the one that covers the most dots still due. */
  function bestFrom(x: number, y: number, color: Color): ColoredRect {
    let best = { x, y, width: 1, height: 1, color };
    let [most, reach] = [0, width - x];
    const dueInColumn: number[] = [];
    for (let row = y; row < height && reach > 0; row++) {
      let [run, covered] = [0, 0];
      for (const start = row * width + x; run < reach && pixels[start + run] === color; run++) {
        covered += dueInColumn[run] = (dueInColumn[run] ?? 0) + (due[start + run] ?? 0);
        if (covered > most) [most, best] = [covered, { x, y, width: run + 1, height: row - y + 1, color }];
      }
      reach = run;
    }
    return best;
  }

  pixels.forEach((color, index) => {
    if (!due[index]) return;
    const rectangle = bestFrom(index % width, Math.floor(index / width), color);
    for (let row = 0; row < rectangle.height; row++)
      due.fill(0, index + row * width, index + row * width + rectangle.width);
    rectangles.push(rectangle);
  });
  return rectangles;
}

/** The smallest rectangle that holds every dot in which two bitmaps of one size differ. */
export function changedBox(after: Bitmap, before: Bitmap): Rect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  after.pixels.forEach((color, index) => {
    if (color === before.pixels[index]) return;
    const [x, y] = [index % after.width, Math.floor(index / after.width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
  });
  return right < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}
