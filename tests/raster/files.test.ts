import { inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { fromHex, toHex, viewOf } from '../../src/bytes/bytes.ts';
import { createBitmap, drawBitmap, fillRect } from '../../src/raster/bitmap.ts';
import { decodeBmp, encodeBmp, smallestBmp } from '../../src/raster/bmp.ts';
import { decodeGif } from '../../src/raster/gif-decode.ts';
import { encodeGif } from '../../src/raster/gif.ts';
import { decodeOwnPng, encodePng } from '../../src/raster/png.ts';
import { changedBox, rectanglesOf } from '../../src/raster/regions.ts';
import { picture, speckles } from '../support/pictures.ts';

const size = { width: 37, height: 11 };
const shades = (count) => drawBitmap(size, (x, y) => ((y * size.width + x) % count) * 0x7f31);

describe.each([1, 2, 3, 7, 17, 256])('%i colours survive', (count) => {
  const bitmap = shades(count);
  test('BMP', () => expect(decodeBmp(smallestBmp(bitmap))).toEqual(bitmap));
  test('PNG', () => expect(decodeOwnPng(encodePng(bitmap))).toEqual(bitmap));
  test('GIF', () => {
    const frames = [120, 500].map((ms) => ({ bitmap, ms }));
    expect(decodeGif(encodeGif(frames))).toEqual(frames);
  });
});

test('a BMP runs from the bottom row up, blue first, in rows of whole words', () => {
  expect(toHex(encodeBmp(picture('R', 'B')).subarray(54))).toBe('ff 00 00 00 00 00 ff 00');
});

test('the smallest BMP depth is chosen among those allowed', () => {
  const depths = [smallestBmp(shades(2)), smallestBmp(shades(7)), smallestBmp(shades(7), [1, 24])];
  expect(depths.map((bytes) => bytes[28])).toEqual([1, 4, 24]);
});

test('a PNG’s rows inflate in zlib, and it ends with the standard last chunk', () => {
  const png = Buffer.from(encodePng(picture('R.R', '.R.')));
  expect(toHex(inflateSync(png.subarray(png.indexOf('IDAT') + 4, -16)))).toBe('00 a0 00 40');
  expect(toHex(png.subarray(-8), '')).toBe('49454e44ae426082');
  expect(decodeOwnPng(encodePng(shades(400)))).toEqual(shades(400));
});

test('damaged and oversized pictures are refused with the cause', () => {
  const bmp = encodeBmp(shades(2));
  expect(() => decodeBmp(bmp.subarray(0, 100))).toThrow('damaged or cut short');
  expect(() => decodeGif(fromHex('474946383961'))).toThrow('damaged or cut short');
  bmp.set([0xff, 0xff, 0xff, 0], 18);
  expect(() => decodeBmp(bmp)).toThrow('megapixels');
});

test('a PNG with fewer rows than it states is refused, and not filled with black', () => {
  const png = encodePng(shades(2));
  viewOf(png).setUint32(20, size.height + 1);
  expect(() => decodeOwnPng(png)).toThrow('damaged or cut short');
});

test('rectangles repaint one picture into another', () => {
  const [before, after] = [1, 2].map((seed) => speckles(size, 'rg', seed, 0.8));
  const rectangles = rectanglesOf(after, before);
  for (const rectangle of rectangles) fillRect(before, rectangle, rectangle.color);
  expect(before).toEqual(after);
  expect(rectanglesOf(picture('.R.', 'RRR', '.R.'))).toHaveLength(2);
});

test('the changed box holds just the differing dots', () => {
  expect(changedBox(picture('....', '..R.', '.R..'), createBitmap(4, 3))).toEqual({ x: 1, y: 1, width: 2, height: 2 });
  expect(changedBox(picture('R'), picture('R'))).toBeUndefined();
});
