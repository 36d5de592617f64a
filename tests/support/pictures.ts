import { drawBitmap, getPixel } from '../../src/raster/bitmap.ts';
import { nearestColor } from '../../src/raster/colors.ts';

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

/** Numbers from 0 up to 1, the same for the same seed. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Random dots in the saturated colours, which every sign that has them shows exactly. */
export function speckles(size, colors = '7', seed = 1, share = 0.3) {
  const random = seeded(seed);
  const lit = Object.values(LETTERS).slice(1);
  return drawBitmap(size, () => (random() < share ? nearestColor(lit[Math.floor(random() * lit.length)], colors) : 0));
}
