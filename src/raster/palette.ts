import type { Bitmap, Color } from './bitmap.ts';

/** Each colour's index, with unlit first if it occurs; or nothing if there are more than `limit`. */
export function paletteOf(bitmaps: readonly Bitmap[], limit: number): Map<Color, number> | undefined {
  const colors = new Set<Color>();
  for (const { pixels } of bitmaps) {
    for (let at = 0, last = -1; at < pixels.length; at++) {
      const color = pixels[at] ?? 0;
      if (color !== last && colors.add((last = color)).size > limit) return undefined;
    }
  }
  return new Map([...colors].sort((a, b) => a - b).map((color, index) => [color, index]));
}

/** Each dot's place in a palette that has all its colours. */
export function indexesOf({ pixels }: Bitmap, palette: ReadonlyMap<Color, number>): Uint8Array {
  const indexes = new Uint8Array(pixels.length);
  for (let at = 0; at < pixels.length; at++) {
    const color = pixels[at] ?? 0;
    if (color !== 0) indexes[at] = palette.get(color) ?? 0;
  }
  return indexes;
}
