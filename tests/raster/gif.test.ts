import gifenc from 'gifenc';
import { expect, test } from 'vitest';
import { decodeGif } from '../../src/raster/gif-decode.ts';
import { encodeGif } from '../../src/raster/gif.ts';
import { speckles } from '../support/pictures.ts';

const [RED, GREEN] = [0xff0000, 0x00ff00];
const PALETTE = [
  [9, 9, 9],
  [255, 0, 0],
  [0, 255, 0],
];
const DISPOSE = { keep: 1, clear: 2, undo: 3 };

/** Index 0 is transparent. */
function gifOf(width, height, ...frames) {
  const encoder = (gifenc.GIFEncoder ?? gifenc)();
  for (const [indexes, dispose] of frames) {
    encoder.writeFrame(Uint8Array.from(indexes), width, height, { palette: PALETTE, transparent: true, dispose });
  }
  encoder.finish();
  return encoder.bytes();
}

const dotsIn = (gif) => decodeGif(gif).map(({ bitmap }) => [...bitmap.pixels]);

test.each([
  ['keep', [RED, GREEN, RED]],
  ['clear', [0, 0, RED]],
  ['undo', [RED, 0, RED]],
])('a frame’s disposal, %s, decides what shows through the next', (disposal, last) => {
  const gif = gifOf(3, 1, [[1, 0, 0], DISPOSE.keep], [[0, 2, 0], DISPOSE[disposal]], [[0, 0, 1], DISPOSE.keep]);
  expect(dotsIn(gif)).toEqual([[RED, 0, 0], [RED, GREEN, 0], last]);
});

test('interlaced rows go back to their places', () => {
  const gif = gifOf(1, 9, [[1, 1, 2, 0, 0, 0, 0, 0, 2], DISPOSE.keep]);
  gif[gif.indexOf(0x2c) + 9] |= 0x40;
  expect(dotsIn(gif)).toEqual([[RED, 0, 0, 0, GREEN, 0, 0, GREEN, RED]]);
});

test('a frame that reaches past the edge is cut off there', () => {
  const gif = gifOf(2, 2, [[1, 2, 0, 2], DISPOSE.keep]);
  gif[gif.indexOf(0x2c) + 1] = 1;
  expect(dotsIn(gif)).toEqual([[0, RED, 0, 0]]);
});

test.each(['mono', '7', '64'])('a %s picture that fills the table of codes many times comes back', (colors) => {
  const frames = [{ bitmap: speckles({ width: 640, height: 400 }, colors, 1), ms: 70 }];
  const [{ bitmap, ms }] = decodeGif(encodeGif(frames));
  expect([Buffer.from(bitmap.pixels.buffer).equals(Buffer.from(frames[0].bitmap.pixels.buffer)), ms]).toEqual([
    true,
    70,
  ]);
});
