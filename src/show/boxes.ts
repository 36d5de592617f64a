// Moving and resizing a rectangle of whole dots, which never leaves its bounds and never becomes empty.
import type { Rect, Size } from '../raster/bitmap.ts';
import type { Point } from '../raster/shapes.ts';

/** Which edge is held along each axis: -1 the first, 1 the last, 0 both, so that the box moves. */
export type Grip = readonly [across: -1 | 0 | 1, down: -1 | 0 | 1];

export const WHOLE_BOX: Grip = [0, 0];
export const FAR_CORNER: Grip = [1, 1];
export const EVERY_DOT: Size = { width: 1, height: 1 };

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

export function dragged(box: Rect, [across, down]: Grip, by: Point, bounds: Size, grid = EVERY_DOT): Rect {
  const along = (axis: 'x' | 'y', extent: keyof Size, edge: number): [start: number, length: number] => {
    const [start, length, room, step] = [box[axis], box[extent], bounds[extent], grid[extent]];
    const shift = Math.round(by[axis] / step) * step;
    const least = Math.min(step, length);
    if (edge === 0) return [clamp(start + shift, 0, room - length), length];
    if (edge > 0) return [start, clamp(length + shift, least, room - start)];
    const first = clamp(start + shift, 0, start + length - least);
    return [first, start + length - first];
  };
  const [x, width] = along('x', 'width', across);
  const [y, height] = along('y', 'height', down);
  return { x, y, width, height };
}

/** The reverse of `inDots`. */
export function inFractions({ x, y, width, height }: Rect, size: Size): Rect {
  return { x: x / size.width, y: y / size.height, width: width / size.width, height: height / size.height };
}
