import { setPixel, type Bitmap, type Color, type Rect } from './bitmap.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Includes both ends. */
export function drawLine(bitmap: Bitmap, from: Point, to: Point, color: Color): void {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  for (let step = 0; step <= steps; step++) {
    const along = (start: number, end: number): number => Math.round(start + ((end - start) * step) / steps);
    setPixel(bitmap, along(from.x, to.x), along(from.y, to.y), color);
  }
}

/** The outermost dots of `box`. */
export function strokeRect(bitmap: Bitmap, { x, y, width, height }: Rect, color: Color): void {
  const [right, bottom] = [x + width - 1, y + height - 1];
  for (const row of [y, bottom]) drawLine(bitmap, { x, y: row }, { x: right, y: row }, color);
  for (const column of [x, right]) drawLine(bitmap, { x: column, y }, { x: column, y: bottom }, color);
}

/** The ellipse that touches all four sides of `box`. */
export function drawEllipse(bitmap: Bitmap, box: Rect, color: Color, filled = false): void {
  const offCentre = (at: number, start: number, extent: number): number => (2 * (at - start) + 1 - extent) / extent;
  const inside = (x: number, y: number): boolean =>
    offCentre(x, box.x, box.width) ** 2 + offCentre(y, box.y, box.height) ** 2 <= 1;
  for (let y = Math.max(0, box.y); y < Math.min(bitmap.height, box.y + box.height); y++) {
    for (let x = Math.max(0, box.x); x < Math.min(bitmap.width, box.x + box.width); x++) {
      const enclosed = inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1);
      if (inside(x, y) && (filled || !enclosed)) setPixel(bitmap, x, y, color);
    }
  }
}
