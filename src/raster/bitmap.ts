/** 0xRRGGBB. Zero is an unlit dot. */
export type Color = number;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

/** One Color for each dot, row by row from the top left. */
export interface Bitmap extends Size {
  readonly pixels: Uint32Array;
}

/** One picture of an animation, and how long it stays. */
export interface Frame {
  readonly bitmap: Bitmap;
  readonly ms: number;
}

export function createBitmap(width: number, height: number, color: Color = 0): Bitmap {
  const pixels = new Uint32Array(width * height);
  return { width, height, pixels: color ? pixels.fill(color) : pixels };
}

export function drawBitmap({ width, height }: Size, colorAt: (x: number, y: number) => Color): Bitmap {
  const bitmap = createBitmap(width, height);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) bitmap.pixels[y * width + x] = colorAt(x, y);
  return bitmap;
}

function contains({ width, height }: Size, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

/** Everything outside a bitmap is unlit. */
export function getPixel(bitmap: Bitmap, x: number, y: number): Color {
  return contains(bitmap, x, y) ? (bitmap.pixels[y * bitmap.width + x] ?? 0) : 0;
}

export function setPixel(bitmap: Bitmap, x: number, y: number, color: Color): void {
  if (contains(bitmap, x, y)) bitmap.pixels[y * bitmap.width + x] = color;
}

export function fillRect(bitmap: Bitmap, { x, y, width, height }: Rect, color: Color): void {
  const [left, right] = [Math.max(0, x), Math.min(bitmap.width, x + width)];
  for (let row = Math.max(0, y); row < Math.min(bitmap.height, y + height) && left < right; row++) {
    bitmap.pixels.fill(color, row * bitmap.width + left, row * bitmap.width + right);
  }
}

/** Copies `source`, unlit dots included, with its corner at (x, y). What falls outside `target` is left out. */
export function paste(target: Bitmap, source: Bitmap, x: number, y: number): void {
  const left = Math.max(0, -x);
  const right = Math.min(source.width, target.width - x);
  if (left >= right) return;
  for (let row = Math.max(0, -y); row < Math.min(source.height, target.height - y); row++) {
    const start = row * source.width;
    target.pixels.set(source.pixels.subarray(start + left, start + right), (y + row) * target.width + x + left);
  }
}

/** A copy of `box`, which may reach outside the bitmap. */
export function crop(bitmap: Bitmap, box: Rect): Bitmap {
  const part = createBitmap(box.width, box.height);
  paste(part, bitmap, -box.x, -box.y);
  return part;
}

export function joinSideBySide(bitmaps: readonly Bitmap[]): Bitmap {
  const [first] = bitmaps;
  if (first && bitmaps.length === 1) return first;
  const width = bitmaps.reduce((sum, bitmap) => sum + bitmap.width, 0);
  const strip = createBitmap(width, first?.height ?? 0);
  let x = 0;
  for (const bitmap of bitmaps) {
    paste(strip, bitmap, x, 0);
    x += bitmap.width;
  }
  return strip;
}

/** Cuts a strip into pieces of one width. The last is filled up with unlit dots. */
export function cutIntoScreens(strip: Bitmap, width: number): Bitmap[] {
  return Array.from({ length: Math.max(1, Math.ceil(strip.width / width)) }, (_, index) =>
    crop(strip, { x: index * width, y: 0, width, height: strip.height }),
  );
}

export function boundsOf({ width, height }: Size): Rect {
  return { x: 0, y: 0, width, height };
}
