// Lettering is a few small shapes many times over, and most of its dots are unlit. A bitmap made of marks paints its
// pixels only if someone reads them, so that packing for a sign can go straight from the shapes.
import type { Bitmap, Color, Rect, Size } from './bitmap.ts';

export interface Shape extends Rect {
  /** Three numbers for each stretch of lit dots: its row, its first column and the column after its last. */
  readonly spans: Int16Array;
}

/** A shape, with its origin at (x, y). Later marks cover earlier ones. */
export interface Mark {
  readonly shape: Shape;
  readonly x: number;
  readonly y: number;
  readonly color: Color;
}

class MarkedBitmap implements Bitmap {
  /** An own property, as in any other bitmap, so that copying and comparing find it. */
  static readonly #PIXELS: PropertyDescriptor = {
    enumerable: true,
    get(this: MarkedBitmap): Uint32Array {
      this.#pixels ??= paint(this, this.#marks ?? []);
      // Whoever has the pixels may change them, and the marks would no longer tell.
      this.#marks = undefined;
      return this.#pixels;
    },
  };

  readonly width: number;
  readonly height: number;
  declare readonly pixels: Uint32Array;
  #marks: readonly Mark[] | undefined;
  #pixels: Uint32Array | undefined;

  constructor({ width, height }: Size, marks: readonly Mark[]) {
    [this.width, this.height, this.#marks] = [width, height, marks];
    Object.defineProperty(this, 'pixels', MarkedBitmap.#PIXELS);
  }

  static marksOf(bitmap: Bitmap): readonly Mark[] | undefined {
    return #marks in bitmap ? bitmap.#marks : undefined;
  }
}

export function bitmapOfMarks(size: Size, marks: readonly Mark[]): Bitmap {
  return new MarkedBitmap(size, marks);
}

/** The marks that a bitmap consists of, for as long as they are all there is to it. */
export function marksOf(bitmap: Bitmap): readonly Mark[] | undefined {
  return MarkedBitmap.marksOf(bitmap);
}

export function liesWithin({ shape, x, y }: Mark, { width, height }: Size): boolean {
  const [left, top] = [x + shape.x, y + shape.y];
  return left >= 0 && top >= 0 && left + shape.width <= width && top + shape.height <= height;
}

function paint({ width, height }: Size, marks: readonly Mark[]): Uint32Array {
  const pixels = new Uint32Array(width * height);
  for (const {
    shape: { spans },
    x,
    y,
    color,
  } of marks) {
    for (let at = 0; at < spans.length; at += 3) {
      const row = y + (spans[at] ?? 0);
      if (row < 0 || row >= height) continue;
      const end = row * width + Math.min(x + (spans[at + 2] ?? 0), width);
      for (let dot = row * width + Math.max(x + (spans[at + 1] ?? 0), 0); dot < end; dot++) pixels[dot] = color;
    }
  }
  return pixels;
}
