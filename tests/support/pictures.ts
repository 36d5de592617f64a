import { drawBitmap, getPixel } from '../../src/raster/bitmap.ts';
import { nearestColor } from '../../src/raster/colors.ts';
import { seeded } from './seeded.ts';

const LETTERS = { '.': 0, R: 0xff0000, G: 0xff00, B: 0xff, Y: 0xffff00, C: 0xffff, M: 0xff00ff, W: 0xffffff };

/** A bitmap from rows of letters: a colour's initial for each lit dot, and a full stop for each unlit one. */
export const picture = (...rows: string[]) =>
  drawBitmap({ width: rows[0].length, height: rows.length }, (x, y) => LETTERS[rows[y][x]]);

export const rowsOf = (bitmap) =>
  Array.from({ length: bitmap.height }, (_, y) =>
    Array.from(
      { length: bitmap.width },
      (_, x) => Object.keys(LETTERS).find((letter) => LETTERS[letter] === getPixel(bitmap, x, y)) ?? '?',
    ).join(''),
  );

/** Random dots in the saturated colours, which every sign that has them shows exactly. */
export function speckles(size, colors = '7', seed = 1, share = 0.3) {
  const random = seeded(seed);
  const lit = Object.values(LETTERS).slice(1);
  return drawBitmap(size, () => (random() < share ? nearestColor(lit[Math.floor(random() * lit.length)], colors) : 0));
}
