// The pixel editor's tools. Each gives a new bitmap, because the old one lives on in the history.
import { boundsOf, crop, drawBitmap, getPixel, type Bitmap, type Color } from './bitmap.ts';
import { drawLine, strokeRect, type Point } from './shapes.ts';

export const TOOLS = ['pencil', 'eraser', 'fill', 'line', 'rectangle'] as const;
export type Tool = (typeof TOOLS)[number];

/** Colours every dot that joins `start` by its sides and has its colour. */
function floodFill(bitmap: Bitmap, start: Point, color: Color): void {
  const { width, pixels } = bitmap;
  const replaced = getPixel(bitmap, start.x, start.y);
  const due = replaced === color ? [] : [start.y * width + start.x];
  for (let index = due.pop(); index !== undefined; index = due.pop()) {
    if (pixels[index] !== replaced) continue;
    pixels[index] = color;
    due.push(index - width, index + width);
    if (index % width > 0) due.push(index - 1);
    if (index % width < width - 1) due.push(index + 1);
  }
}

/** `path` is every dot that the hand has been at since it went down. */
export function withStroke(before: Bitmap, tool: Tool, path: readonly Point[], color: Color): Bitmap {
  const [from, to] = [path[0], path.at(-1)];
  if (!from || !to) return before;
  const bitmap = crop(before, boundsOf(before));
  if (tool === 'fill') floodFill(bitmap, from, color);
  else if (tool === 'line') drawLine(bitmap, from, to, color);
  else if (tool === 'rectangle') {
    const [width, height] = [Math.abs(to.x - from.x) + 1, Math.abs(to.y - from.y) + 1];
    strokeRect(bitmap, { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), width, height }, color);
  } else
    path.forEach((point, index) => drawLine(bitmap, path[index - 1] ?? from, point, tool === 'eraser' ? 0 : color));
  return bitmap;
}

/** What leaves by one edge comes back by the other, so no dot is lost. */
export function shifted(bitmap: Bitmap, by: Point): Bitmap {
  const { width, height } = bitmap;
  return drawBitmap(bitmap, (x, y) => getPixel(bitmap, (x - by.x + width) % width, (y - by.y + height) % height));
}
