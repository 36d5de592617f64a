// Writes the smallest PNG that keeps every colour, and reads back what it writes.
import { unzlibSync, zlibSync } from 'fflate';
import { startsWith } from '../base/equality.ts';
import { concat, viewOf } from '../bytes/bytes.ts';
import { ascii } from '../bytes/charset.ts';
import { crc32 } from '../bytes/checksums.ts';
import * as say from '../messages/pictures.ts';
import { Problem } from '../base/problem.ts';
import { drawBitmap, type Bitmap } from './bitmap.ts';
import { channelsOf, rgb } from './colors.ts';
import { checkPictureSize } from './limits.ts';
import { paletteOf } from './palette.ts';

export const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const [TRUE_COLOR, INDEXED] = [2, 3];

const word = (value: number): number[] => [value >>> 24, value >>> 16, value >>> 8, value];
/** Each row starts with the number of its filter. */
const rowLength = (width: number, bitsPerDot: number): number => 1 + Math.ceil((width * bitsPerDot) / 8);

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = concat([ascii.encode(type), data]);
  return concat([word(data.length), body, word(crc32(body))]);
}

/** `trueColor` is for a reader that may not know palettes. */
export function encodePng(bitmap: Bitmap, { trueColor = false } = {}): Uint8Array {
  const { width, height, pixels } = bitmap;
  const palette = trueColor ? undefined : paletteOf([bitmap], 256);
  const depth = [1, 2, 4].find((bits) => palette && palette.size <= 2 ** bits) ?? 8;
  const bitsPerDot = palette ? depth : 24;
  const stride = rowLength(width, bitsPerDot);
  const rows = new Uint8Array(stride * height);
  for (let index = 0; index < pixels.length; index++) {
    const color = pixels[index] ?? 0;
    // Unlit is all zeros in either form.
    if (color === 0) continue;
    const bit = (index % width) * bitsPerDot;
    const at = Math.floor(index / width) * stride + 1 + (bit >> 3);
    if (palette) rows[at] = (rows[at] ?? 0) | ((palette.get(color) ?? 0) << (8 - depth - (bit & 7)));
    else rows.set(channelsOf(color), at);
  }
  return concat([
    PNG_SIGNATURE,
    chunk('IHDR', [...word(width), ...word(height), depth, palette ? INDEXED : TRUE_COLOR, 0, 0, 0]),
    palette ? chunk('PLTE', [...palette.keys()].flatMap(channelsOf)) : [],
    chunk('IDAT', zlibSync(rows, { level: 9 })),
    chunk('IEND', []),
  ]);
}

function chunksOf(bytes: Uint8Array, type: string): Uint8Array {
  const found: Uint8Array[] = [];
  for (let at = PNG_SIGNATURE.length; at + 12 <= bytes.length;) {
    const end = at + 8 + viewOf(bytes).getUint32(at);
    if (ascii.decode(bytes.subarray(at + 4, at + 8)) === type) found.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  return concat(found);
}

/** For virtual signs. Gives nothing for the filters, interlacing and transparency that `encodePng` never uses. */
export function decodeOwnPng(bytes: Uint8Array): Bitmap | undefined {
  const header = chunksOf(bytes, 'IHDR');
  if (!startsWith(bytes, PNG_SIGNATURE) || header.length !== 13)
    throw new Problem('invalid', say.damagedPicture('PNG'));
  const size = { width: viewOf(header).getUint32(0), height: viewOf(header).getUint32(4) };
  const [depth = 0, colorType, , , interlaced] = header.subarray(8);
  checkPictureSize(size);
  if (interlaced || !(colorType === INDEXED || (colorType === TRUE_COLOR && depth === 8))) return undefined;

  const bitsPerDot = colorType === INDEXED ? depth : 24;
  const stride = rowLength(size.width, bitsPerDot);
  const rows = inflate(chunksOf(bytes, 'IDAT'), stride * size.height);
  if (rows.some((filter, at) => at % stride === 0 && filter !== 0)) return undefined;
  const colors = colorType === INDEXED ? chunksOf(bytes, 'PLTE') : rows;
  return drawBitmap(size, (x, y) => {
    const bit = x * bitsPerDot;
    const dot = y * stride + 1 + (bit >> 3);
    const at = colors === rows ? dot : 3 * (((rows[dot] ?? 0) >> (8 - depth - (bit & 7))) & (2 ** depth - 1));
    return rgb(colors[at] ?? 0, colors[at + 1] ?? 0, colors[at + 2] ?? 0);
  });
}

function inflate(bytes: Uint8Array, length: number): Uint8Array {
  try {
    const rows = unzlibSync(bytes, { out: new Uint8Array(length) });
    if (rows.length === length) return rows;
  } catch {
    // Damaged in the same way as data that ends early.
  }
  throw new Problem('invalid', say.damagedPicture('PNG'));
}
