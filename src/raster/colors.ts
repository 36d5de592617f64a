import type { Bitmap, Color } from './bitmap.ts';

export const COLOR_MODES = ['mono', 'rg', '7', '64', 'full'] as const;

/** What a sign's dots can show. A one-colour sign is taken to be red, as most are. */
export type ColorMode = (typeof COLOR_MODES)[number];

export const RED = 0xff0000;
export const GREEN = 0x00ff00;
export const BLUE = 0x0000ff;
export const YELLOW = 0xffff00;
export const CYAN = 0x00ffff;
export const MAGENTA = 0xff00ff;
export const WHITE = 0xffffff;

export function rgb(red: number, green: number, blue: number): Color {
  return (red << 16) | (green << 8) | blue;
}

export function channelsOf(color: Color): [red: number, green: number, blue: number] {
  return [(color >> 16) & 0xff, (color >> 8) & 0xff, color & 0xff];
}

/** As `ff8800`. */
export function colorToHex(color: Color): string {
  return color.toString(16).padStart(6, '0');
}

export function colorFromHex(text: string): Color | undefined {
  return /^#?[\da-f]{6}$/i.test(text) ? parseInt(text.slice(-6), 16) : undefined;
}

/** The closest that the sign can come to a dot of a picture. Dark dots go out. */
export function nearestColor(color: Color, mode: ColorMode): Color {
  const switched = ((color & 0x808080) >> 7) * 0xff;
  switch (mode) {
    case 'mono':
      return switched ? RED : 0;
    case 'rg':
      return switched & YELLOW;
    case '7':
      return switched;
    case '64': {
      const [red, green, blue] = channelsOf(color);
      return rgb(Math.round(red / 85) * 85, Math.round(green / 85) * 85, Math.round(blue / 85) * 85);
    }
    case 'full':
      return color;
  }
}

/** The sign's colour for lettering, which must never go out however dark or foreign its colour is. */
export function visibleColor(color: Color, mode: ColorMode): Color {
  if (color === 0) return nearestColor(WHITE, mode);
  const nearest = nearestColor(color, mode);
  if (nearest) return nearest;
  const [red, green, blue] = channelsOf(color);
  const gain = 255 / Math.max(red, green, blue);
  return nearestColor(rgb(red * gain, green * gain, blue * gain), mode) || RED;
}

export function toSignColors({ width, height, pixels }: Bitmap, mode: ColorMode): Bitmap {
  return { width, height, pixels: pixels.map((color) => nearestColor(color, mode)) };
}
