// From any colours to a sign's. A dot that already has one of the sign's colours keeps it, whatever the method.
import { createBitmap, type Bitmap } from './bitmap.ts';
import { RED, type ColorMode } from './colors.ts';

export type Dithering = 'none' | 'ordered' | 'diffusion';

export const USUAL_THRESHOLD = 128;

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
/** Floyd and Steinberg's shares of a dot's error: across, down, and how many sixteenths. */
const SHARES = [
  [1, 0, 7],
  [-1, 1, 3],
  [0, 1, 5],
  [1, 1, 1],
] as const;

const CHANNEL_SHIFTS = { mono: [16], rg: [16, 8], '7': [16, 8, 0], '64': [16, 8, 0] };

export function dither(bitmap: Bitmap, mode: ColorMode, method: Dithering, threshold = USUAL_THRESHOLD): Bitmap {
  if (mode === 'full') return bitmap;
  const { width, height, pixels } = bitmap;
  const step = mode === '64' ? 85 : 255;
  const result = createBitmap(width, height);
  for (const shift of CHANNEL_SHIFTS[mode]) {
    const levels = new Float32Array(pixels).map((color) =>
      // A one-colour sign goes by the brightest channel, so that pure blue is not lost.
      mode === 'mono' ? Math.max((color & RED) >> 16, (color >> 8) & 0xff, color & 0xff) : (color >> shift) & 0xff,
    );
    levels.forEach((level, index) => {
      const [x, y] = [index % width, Math.floor(index / width)];
      const pattern = method === 'ordered' ? ((BAYER[(y % 4) * 4 + (x % 4)] ?? 0) - 7.5) / 16 : 0;
      const lightsAt = Math.min(1, Math.max(0.001, threshold / 255 + pattern));
      const below = Math.floor(level / step);
      const chosen = Math.min(255, Math.max(0, (below + Number(level / step - below >= lightsAt)) * step));
      result.pixels[index] = (result.pixels[index] ?? 0) | (chosen << shift);
      if (method !== 'diffusion') return;
      for (const [across, down, sixteenths] of SHARES) {
        const at = index + down * width + across;
        if (x + across < 0 || x + across >= width || at >= levels.length) continue;
        levels[at] = (levels[at] ?? 0) + ((level - chosen) * sixteenths) / 16;
      }
    });
  }
  return result;
}
