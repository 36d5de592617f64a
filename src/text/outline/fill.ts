// The rasteriser: a dot is lit if its centre is inside the outline, by the non-zero winding rule.
import { cutToInk, type Glyph } from '../glyph.ts';
import { boundsOfContours, forEachSegment, mapPoints, type Contour } from './contours.ts';

type VisitSpan = (line: number, from: number, to: number) => void;

/** Visits each stretch of ink along the centre line of each row. */
function scan(contours: readonly Contour[], visit: VisitSpan): void {
  const lines = new Map<number, { at: number; turn: number }[]>();
  for (const contour of contours) {
    forEachSegment(contour, (from, to) => {
      const end = Math.ceil(Math.max(from.y, to.y) - 0.5);
      for (let line = Math.ceil(Math.min(from.y, to.y) - 0.5); line < end; line++) {
        const crossings = lines.get(line) ?? [];
        const at = from.x + ((line + 0.5 - from.y) * (to.x - from.x)) / (to.y - from.y);
        if (crossings.push({ at, turn: Math.sign(to.y - from.y) }) === 1) lines.set(line, crossings);
      }
    });
  }
  for (const [line, crossings] of lines) {
    let [winding, start] = [0, 0];
    for (const { at, turn } of crossings.sort((a, b) => a.at - b.at)) {
      if (winding === 0) start = at;
      winding += turn;
      if (winding === 0 && at > start) visit(line, start, at);
    }
  }
}

const firstCentreFrom = (position: number): number => Math.ceil(position - 0.5);

/** With `keepThin`, a stroke or a dot that slips between the centres lights the dot nearest to it. */
export function fill(contours: readonly Contour[], advance: number, keepThin: boolean): Glyph {
  const bounds = boundsOfContours(contours);
  const [x, y] = [Math.floor(bounds.left), Math.floor(bounds.top)];
  const [width, height] = [Math.floor(bounds.right) + 1 - x, Math.floor(bounds.bottom) + 1 - y];
  const dots = new Uint8Array(width * height);
  const indexOf = (column: number, row: number): number => (Math.floor(row) - y) * width + Math.floor(column) - x;
  scan(contours, (row, from, to) =>
    dots.fill(1, indexOf(firstCentreFrom(from), row), indexOf(firstCentreFrom(to), row)),
  );

  /** Of the two dots that a thin stroke passes between, one must be lit. */
  function rescue(strokes: readonly Contour[], dotAt: (line: number, along: number) => number): void {
    scan(strokes, (line, from, to) => {
      const after = firstCentreFrom(from);
      if (after < firstCentreFrom(to) || dots[dotAt(line, after)] || dots[dotAt(line, after - 1)]) return;
      dots[dotAt(line, (from + to) / 2)] = 1;
    });
  }
  if (keepThin) {
    rescue(contours, (row, column) => (column < x || column >= x + width ? -1 : indexOf(column, row)));
    rescue(
      mapPoints(contours, (point) => ({ x: point.y, y: point.x })),
      indexOf,
    );
    for (const contour of contours) {
      const { left, right, top, bottom } = boundsOfContours([contour]);
      const isSpeck =
        firstCentreFrom(left) === firstCentreFrom(right) && firstCentreFrom(top) === firstCentreFrom(bottom);
      if (isSpeck) dots[indexOf((left + right) / 2, (top + bottom) / 2)] = 1;
    }
  }
  return cutToInk({ x, y, width, height, dots, advance });
}
