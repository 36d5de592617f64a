import type { Bitmap, Color } from './bitmap.ts';

/** Each colour's index, with unlit first if it occurs; or nothing if there are more than `limit`. */
export function paletteOf(bitmaps: readonly Bitmap[], limit: number): Map<Color, number> | undefined {
  const colors = new Set<Color>();
  for (const { pixels } of bitmaps) {
    for (const color of pixels) if (colors.add(color).size > limit) return undefined;
  }
  return new Map([...colors].sort((a, b) => a - b).map((color, index) => [color, index]));
}
