// One bit a dot, the first dot in the highest bit. A plane holds the dots that have any of `mask` lit.
import { drawBitmap, type Bitmap, type Color, type Size } from './bitmap.ts';

/** Column by column from the left, or row by row from the top. Each line is padded to whole bytes. */
export type PlaneOrder = 'columns' | 'rows';

export function planeLength({ width, height }: Size, order: PlaneOrder): number {
  return order === 'columns' ? width * Math.ceil(height / 8) : height * Math.ceil(width / 8);
}

/** How far apart, in bits, neighbouring dots lie across and down. */
function bitSteps({ width, height }: Size, order: PlaneOrder): [across: number, down: number] {
  return order === 'columns' ? [Math.ceil(height / 8) * 8, 1] : [1, Math.ceil(width / 8) * 8];
}

export function packPlane(bitmap: Bitmap, mask: Color, order: PlaneOrder): Uint8Array {
  const { width, height, pixels } = bitmap;
  const [across, down] = bitSteps(bitmap, order);
  const plane = new Uint8Array(planeLength(bitmap, order));
  for (let y = 0; y < height; y++) {
    for (let x = 0, bit = y * down; x < width; x++, bit += across) {
      if ((pixels[y * width + x] ?? 0) & mask) plane[bit >> 3] = (plane[bit >> 3] ?? 0) | (0x80 >> (bit & 7));
    }
  }
  return plane;
}

/** The inverse of packing one plane for each of `masks`, one after the other. */
export function unpackPlanes(bytes: Uint8Array, size: Size, masks: readonly Color[], order: PlaneOrder): Bitmap {
  const [across, down] = bitSteps(size, order);
  const length = planeLength(size, order);
  return drawBitmap(size, (x, y) => {
    const bit = x * across + y * down;
    let color = 0;
    for (let plane = 0; plane < masks.length; plane++) {
      if ((bytes[plane * length + (bit >> 3)] ?? 0) & (0x80 >> (bit & 7))) color |= masks[plane] ?? 0;
    }
    return color;
  });
}
