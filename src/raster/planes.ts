// One bit a dot, the first dot in the highest bit. A plane holds the dots that have any of `mask` lit.
import { createBitmap, getPixel, setPixel, type Bitmap, type Color, type Size } from './bitmap.ts';

/** Column by column from the left, or row by row from the top. Each line is padded to whole bytes. */
export type PlaneOrder = 'columns' | 'rows';

export function planeLength({ width, height }: Size, order: PlaneOrder): number {
  return order === 'columns' ? width * Math.ceil(height / 8) : height * Math.ceil(width / 8);
}

/** How far apart, in bits, neighbouring dots lie across and down. */
function bitSteps({ width, height }: Size, order: PlaneOrder): [across: number, down: number] {
  return order === 'columns' ? [Math.ceil(height / 8) * 8, 1] : [1, Math.ceil(width / 8) * 8];
}

/** One plane for each of `masks`, one after the other. */
export function packPlanes(bitmap: Bitmap, masks: readonly Color[], order: PlaneOrder): Uint8Array {
  const { width, height, pixels } = bitmap;
  const [across, down] = bitSteps(bitmap, order);
  const length = planeLength(bitmap, order);
  const planes = new Uint8Array(masks.length * length);
  for (let y = 0, dot = 0; y < height; y++) {
    for (let x = 0; x < width; x++, dot++) {
      const color = pixels[dot] ?? 0;
      if (color === 0) continue;
      const bit = x * across + y * down;
      for (let plane = 0, at = bit >> 3; plane < masks.length; plane++, at += length) {
        if (color & (masks[plane] ?? 0)) planes[at] = (planes[at] ?? 0) | (0x80 >> (bit & 7));
      }
    }
  }
  return planes;
}

export function packPlane(bitmap: Bitmap, mask: Color, order: PlaneOrder): Uint8Array {
  return packPlanes(bitmap, [mask], order);
}

export function unpackPlanes(bytes: Uint8Array, size: Size, masks: readonly Color[], order: PlaneOrder): Bitmap {
  const bitmap = createBitmap(size.width, size.height);
  const length = planeLength(size, order);
  const lineBits = Math.max(...bitSteps(size, order));
  masks.forEach((mask, plane) => {
    for (let at = 0; at < length; at++) {
      for (let rest = bytes[plane * length + at] ?? 0; rest !== 0; rest &= rest - 1) {
        const bit = at * 8 + Math.clz32(rest & -rest) - 24;
        const line = Math.floor(bit / lineBits);
        const x = order === 'columns' ? line : bit % lineBits;
        const y = order === 'columns' ? bit % lineBits : line;
        setPixel(bitmap, x, y, getPixel(bitmap, x, y) | mask);
      }
    }
  });
  return bitmap;
}
