// One bit a dot, the first dot in the highest bit. A plane holds the dots that have any of `mask` lit.
import { createBitmap, getPixel, setPixel, type Bitmap, type Color, type Size } from './bitmap.ts';
import { bitmapOfMarks, liesWithin, marksOf, type Mark, type Shape } from './marks.ts';

/** Column by column from the left, or row by row from the top. Each line is padded to whole bytes. */
export type PlaneOrder = 'columns' | 'rows';

export function planeLength({ width, height }: Size, order: PlaneOrder): number {
  return order === 'columns' ? width * Math.ceil(height / 8) : height * Math.ceil(width / 8);
}

/** How far apart, in bits, neighbouring dots lie across and down. */
function bitSteps({ width, height }: Size, order: PlaneOrder): [across: number, down: number] {
  return order === 'columns' ? [Math.ceil(height / 8) * 8, 1] : [1, Math.ceil(width / 8) * 8];
}

/** One plane for each of `masks`, one after the other. `planes` may be given, as zeros of the right length. */
export function packPlanes(
  bitmap: Bitmap,
  masks: readonly Color[],
  order: PlaneOrder,
  planes: Uint8Array = new Uint8Array(masks.length * planeLength(bitmap, order)),
): Uint8Array {
  const marks = order === 'columns' ? marksOf(bitmap) : undefined;
  if (marks?.every((mark) => liesWithin(mark, bitmap))) return packMarks(marks, bitmap, masks, planes);
  const { width, height, pixels } = bitmap;
  const [across, down] = bitSteps(bitmap, order);
  const length = planeLength(bitmap, order);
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

/** Each shape's columns, as they were last packed: at that height in a bitmap of so many rows. */
const packedShapes = new WeakMap<Shape, { readonly y: number; readonly height: number; readonly bytes: Uint8Array }>();

function packedShape({ shape, y }: Mark, height: number): Uint8Array {
  const known = packedShapes.get(shape);
  if (known?.y === y && known.height === height) return known.bytes;
  const alone = bitmapOfMarks({ width: shape.width, height }, [{ shape, x: -shape.x, y, color: 1 }]);
  const bytes = packPlane({ ...alone }, 1, 'columns');
  packedShapes.set(shape, { y, height, bytes });
  return bytes;
}

function packMarks(marks: readonly Mark[], size: Size, masks: readonly Color[], planes: Uint8Array): Uint8Array {
  const length = planeLength(size, 'columns');
  const bytesAColumn = length / size.width;
  let inked = 0;
  for (const mark of marks) {
    const bytes = packedShape(mark, size.height);
    const start = (mark.x + mark.shape.x) * bytesAColumn;
    for (let plane = 0; plane < masks.length; plane++) {
      const lit = (mark.color & (masks[plane] ?? 0)) !== 0;
      // A plane that the mark leaves dark matters only where it covers an earlier mark.
      if (!lit && start >= inked) continue;
      for (let from = 0, to = plane * length + start; from < bytes.length; from++, to++) {
        planes[to] = lit ? (planes[to] ?? 0) | (bytes[from] ?? 0) : (planes[to] ?? 0) & ~(bytes[from] ?? 0);
      }
    }
    inked = Math.max(inked, start + bytes.length);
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
