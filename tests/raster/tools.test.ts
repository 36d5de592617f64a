import { expect, test } from 'vitest';
import { createBitmap } from '../../src/raster/bitmap.ts';
import { GREEN } from '../../src/raster/colors.ts';
import { shifted, withStroke } from '../../src/raster/tools.ts';
import { picture, rowsOf } from '../support/pictures.ts';

const WALL = ['..R.', '.R..', 'R...'];
const stroke = (rows, tool, ...dots) =>
  rowsOf(
    withStroke(
      picture(...rows),
      tool,
      dots.map(([x, y]) => ({ x, y })),
      GREEN,
    ),
  );

test('the pencil joins the dots that a fast hand skips, and the eraser does too', () => {
  expect(stroke(WALL, 'pencil', [0, 0], [3, 0], [3, 2])).toEqual(['GGGG', '.R.G', 'R..G']);
  expect(stroke(WALL, 'eraser', [0, 2], [2, 0])).toEqual(['....', '....', '....']);
});

test('a line and a rectangle go by their two ends alone', () => {
  expect(stroke(WALL, 'line', [0, 1], [2, 2], [3, 1])).toEqual(['..R.', 'GGGG', 'R...']);
  expect(stroke(WALL, 'rectangle', [3, 2], [2, 2], [0, 0])).toEqual(['GGGG', 'GR.G', 'GGGG']);
});

test('a fill leaks neither through a diagonal nor round the edge', () => {
  expect(stroke(WALL, 'fill', [0, 0])).toEqual(['GGR.', 'GR..', 'R...']);
  expect(stroke(WALL, 'fill', [3, 2])).toEqual(['..RG', '.RGG', 'RGGG']);
  expect(stroke(['GG'], 'fill', [0, 0])).toEqual(['GG']);
});

test('a fill covers a large sign, and leaves the old bitmap as it was', () => {
  const before = createBitmap(1024, 512);
  expect(withStroke(before, 'fill', [{ x: 5, y: 5 }], GREEN).pixels.every((dot) => dot === GREEN)).toBe(true);
  expect(before.pixels.some(Boolean)).toBe(false);
});

test('shifting wraps round', () => {
  expect(rowsOf(shifted(picture(...WALL), { x: -1, y: 1 }))).toEqual(['...R', '.R..', 'R...']);
});
