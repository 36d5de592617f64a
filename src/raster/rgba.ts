import { createBitmap, type Bitmap, type Size } from './bitmap.ts';
import { rgb } from './colors.ts';

/** What is transparent is unlit. */
export function fromRgba(rgba: ArrayLike<number>, { width, height }: Size): Bitmap {
  const bitmap = createBitmap(width, height);
  for (let index = 0, at = 0; index < width * height; index++, at += 4) {
    const opacity = (rgba[at + 3] ?? 0) / 255;
    bitmap.pixels[index] = rgb((rgba[at] ?? 0) * opacity, (rgba[at + 1] ?? 0) * opacity, (rgba[at + 2] ?? 0) * opacity);
  }
  return bitmap;
}

export function toRgba({ pixels }: Bitmap): Uint8Array<ArrayBuffer> {
  const rgba = new Uint8Array(pixels.length * 4);
  const view = new DataView(rgba.buffer);
  pixels.forEach((color, index) => view.setUint32(index * 4, (color << 8) | 0xff));
  return rgba;
}
