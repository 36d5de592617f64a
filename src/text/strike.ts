// The file format of a strike, which is a pixel font at its one size. Inside a zlib stream: the number of glyphs
// (4 bytes); for each glyph the step from the code point before (4 bytes), then x, y, width, height and advance (a signed
// byte each); then each glyph's rows, a bit for a dot, padded to whole bytes. Numbers are big-endian.
import { unzlibSync } from 'fflate';
import { viewOf } from '../bytes/bytes.ts';
import { drawGlyph, type Glyph } from './glyph.ts';

export type Strike = (code: number) => Glyph | undefined;

const COUNT_LENGTH = 4;
const ENTRY_LENGTH = 9;

const strideOf = (width: number): number => Math.ceil(width / 8);

/** Gives the bytes before compression, which only the build needs. The glyphs must be in order of code point. */
export function packStrike(glyphs: readonly (readonly [code: number, glyph: Glyph])[]): Uint8Array {
  let start = COUNT_LENGTH + glyphs.length * ENTRY_LENGTH;
  const bytes = new Uint8Array(glyphs.reduce((sum, [, { width, height }]) => sum + strideOf(width) * height, start));
  const view = viewOf(bytes);
  view.setUint32(0, glyphs.length);
  glyphs.forEach(([code, { x, y, width, height, advance, dots }], index) => {
    const entry = COUNT_LENGTH + index * ENTRY_LENGTH;
    view.setUint32(entry, code - (glyphs[index - 1]?.[0] ?? 0));
    bytes.set([x, y, width, height, advance], entry + 4);
    dots.forEach((dot, place) => {
      const column = place % width;
      const at = start + Math.floor(place / width) * strideOf(width) + (column >> 3);
      if (dot) view.setUint8(at, view.getUint8(at) | (0x80 >> (column & 7)));
    });
    start += strideOf(width) * height;
  });
  return bytes;
}

export function readStrike(file: Uint8Array): Strike {
  const view = viewOf(unzlibSync(file));
  const count = view.getUint32(0);
  const places = new Map<number, readonly [entry: number, start: number]>();
  let start = COUNT_LENGTH + count * ENTRY_LENGTH;
  for (let index = 0, code = 0; index < count; index++) {
    const entry = COUNT_LENGTH + index * ENTRY_LENGTH;
    code += view.getUint32(entry);
    places.set(code, [entry, start]);
    start += strideOf(view.getInt8(entry + 6)) * view.getInt8(entry + 7);
  }
  if (start !== view.byteLength) throw new RangeError('The glyphs do not fill the file.');

  return (code) => {
    const place = places.get(code);
    if (!place) return undefined;
    const [entry, rows] = place;
    const metric = (index: number): number => view.getInt8(entry + 4 + index);
    const box = { x: metric(0), y: metric(1), width: metric(2), height: metric(3) };
    return drawGlyph(box, metric(4), (x, y) => {
      const column = x - box.x;
      return (view.getUint8(rows + (y - box.y) * strideOf(box.width) + (column >> 3)) & (0x80 >> (column & 7))) !== 0;
    });
  };
}
