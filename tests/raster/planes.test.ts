import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHex } from '../../src/bytes/bytes.ts';
import { BLUE, GREEN, RED } from '../../src/raster/colors.ts';
import { marksOf } from '../../src/raster/marks.ts';
import { packPlane, packPlanes, unpackPlanes } from '../../src/raster/planes.ts';
import { DEFAULT_STYLE } from '../../src/show/show.ts';
import { renderText } from '../../src/text/render.ts';
import { fonts } from '../support/fonts.ts';
import { picture, speckles } from '../support/pictures.ts';

const RGB = [RED, GREEN, BLUE];

test('the first dot of a line is the highest bit', () => {
  const bitmap = picture('R.R', '.R.');
  expect(['rows', 'columns'].map((order) => toHex(packPlane(bitmap, RED, order)))).toEqual(['a0 40', '80 40 80']);
});

test.each(['rows', 'columns'])('planes by %s unpack to what was packed', (order) => {
  const bitmap = speckles({ width: 13, height: 11 });
  expect(unpackPlanes(packPlanes(bitmap, RGB, order), bitmap, RGB, order)).toEqual(bitmap);
});

test('lettering packs from its shapes exactly as from its pixels, overlaps and all', async () => {
  const run = fc.record({
    text: fc.string({ unit: fc.constantFrom(...'Wij Ż欢\n'), minLength: 1 }),
    color: fc.constantFrom(RED, 0xffff00, BLUE),
  });
  const cases = [
    fc.array(run, { minLength: 1, maxLength: 4 }),
    fc.integer({ min: -4, max: 2 }),
    fc.constantFrom(7, 12, 16, 32),
  ];
  await fc.assert(
    fc.asyncProperty(...cases, async (runs, letterSpacing, height) => {
      const [bitmap] = (
        await renderText(fonts, runs, { ...DEFAULT_STYLE, letterSpacing }, { width: 64, height, flow: 'strip' })
      ).bitmaps;
      expect(marksOf(bitmap)).toBeDefined();
      expect(toHex(packPlanes(bitmap, RGB, 'columns'))).toBe(toHex(packPlanes({ ...bitmap }, RGB, 'columns')));
    }),
    { seed: 1 },
  );
});
