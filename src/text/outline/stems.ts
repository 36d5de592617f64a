// Finds the upright strokes of an outline. Level strokes are found by swapping x and y first.
import { forEachSegment, windingOf, type Contour } from './contours.ts';

/** A stretch of outline that is straight up and down, or the side of a curve. */
export interface Edge {
  readonly x: number;
  readonly top: number;
  readonly bottom: number;
  /** Whether the ink is to its right. */
  readonly opens: boolean;
}

export interface Stem {
  readonly left: number;
  readonly right: number;
  readonly length: number;
}

const MAX_SLANT = 0.25;

export function edgesOf(contours: readonly Contour[]): Edge[] {
  const winding = windingOf(contours);
  const stretches: { start: number; end: number; moment: number }[] = [];
  for (const contour of contours) {
    let direction = 0;
    forEachSegment(contour, (from, to) => {
      const rise = to.y - from.y;
      const previous = direction;
      direction = Math.abs(to.x - from.x) <= Math.abs(rise) * MAX_SLANT ? Math.sign(rise) : 0;
      if (direction === 0) return;
      const stretch = (direction === previous && stretches.pop()) || { start: from.y, moment: 0 };
      stretches.push({ start: stretch.start, end: to.y, moment: stretch.moment + (rise * (from.x + to.x)) / 2 });
    });
  }
  return stretches.map(({ start, end, moment }) => ({
    x: moment / (end - start),
    top: Math.min(start, end),
    bottom: Math.max(start, end),
    opens: (end - start) * winding < 0,
  }));
}

/** Pairs each edge that opens with the one that best closes it. The longest stems come first. */
export function stemsOf(edges: readonly Edge[], maxWidth: number): Stem[] {
  const slimness = ({ left, right, length }: Stem): number => length / (right - left) ** 3;
  const closing = edges.filter(({ opens }) => !opens);
  return edges
    .filter(({ opens }) => opens)
    .flatMap((open) =>
      closing
        .map(({ x, top, bottom }) => ({
          left: open.x,
          right: x,
          length: Math.min(open.bottom, bottom) - Math.max(open.top, top),
        }))
        .filter(({ left, right, length }) => length > 0 && right - left > maxWidth / 20 && right - left <= maxWidth)
        .sort((a, b) => slimness(b) - slimness(a))
        .slice(0, 1),
    )
    .sort((a, b) => b.length - a.length);
}
