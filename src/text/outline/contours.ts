import type { PathCommand } from 'opentype.js';
import type { Point } from '../../raster/shapes.ts';

/** A closed polygon, with `y` pointing down from the baseline. */
export type Contour = readonly Point[];

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

function pointOnCurve(controls: readonly Point[], along: number): Point {
  const points = controls.map(({ x, y }) => ({ x, y }));
  for (let count = points.length - 1; count > 0; count--) {
    points.slice(0, count).forEach((point, index) => {
      const next = points[index + 1] ?? point;
      point.x += (next.x - point.x) * along;
      point.y += (next.y - point.y) * along;
    });
  }
  return points[0] ?? { x: 0, y: 0 };
}

/** Scales a glyph's path from font units, and turns its curves into lines too short to tell from them. */
export function flatten(commands: readonly PathCommand[], scaleX: number, scaleY: number): Contour[] {
  const contours: Point[][] = [];
  const at = (x: number, y: number): Point => ({ x: x * scaleX, y: -y * scaleY });
  for (const command of commands) {
    if (command.type === 'Z') continue;
    if (command.type === 'M') contours.push([]);
    const contour = contours.at(-1) ?? [];
    const [from, to] = [contour.at(-1), at(command.x, command.y)];
    if (from && (command.type === 'Q' || command.type === 'C')) {
      const second = command.type === 'C' ? [at(command.x2, command.y2)] : [];
      const controls = [from, at(command.x1, command.y1), ...second, to];
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      const steps = Math.min(64, controls.length + Math.ceil(Math.sqrt(length)));
      for (let step = 1; step < steps; step++) contour.push(pointOnCurve(controls, step / steps));
    }
    if (from?.x !== to.x || from.y !== to.y) contour.push(to);
  }
  return contours.filter((contour) => contour.length > 2);
}

/** All zero when there is no ink. */
export function boundsOfContours(contours: readonly Contour[]): Bounds {
  if (contours.length === 0) return { left: 0, right: 0, top: 0, bottom: 0 };
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const contour of contours) {
    for (const { x, y } of contour) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
  }
  return { left, right, top, bottom };
}

export function mapPoints(contours: readonly Contour[], move: (point: Point) => Point): Contour[] {
  return contours.map((contour) => contour.map(move));
}

export function forEachSegment(contour: Contour, visit: (from: Point, to: Point) => void): void {
  contour.forEach((from, index) => visit(from, contour[(index + 1) % contour.length] ?? from));
}

/** 1 or -1, by the way that the outer contours wind. TrueType and CFF differ in it. */
export function windingOf(contours: readonly Contour[]): number {
  let area = 0;
  for (const contour of contours) forEachSegment(contour, (from, to) => (area += (from.x + to.x) * (to.y - from.y)));
  return area < 0 ? -1 : 1;
}
