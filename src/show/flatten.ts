// For signs with fewer zones or pages than a show has: the same sight, made of what the sign does have.
import * as effectNames from '../messages/effects.ts';
import { createBitmap, paste, type Bitmap, type Frame, type Size } from '../raster/bitmap.ts';
import { MAX_FRAMES } from '../raster/limits.ts';
import type { Target } from './capabilities.ts';
import { pageTimeline } from './motion.ts';
import { bitmapsOf, isSame, type ScenePage } from './scene.ts';

/** Frames that come faster than this cost bytes and add nothing to the eye. */
const SHORTEST_FRAME_MS = 50;

/** A sign on which we draw everything ourselves, with the motions that `target` has or without any. */
export function canvasFor(target: Target): Target {
  const moving = target.animation
    ? ([
        { id: 'left', name: effectNames.left, motion: 'left', strip: true },
        { id: 'right', name: effectNames.right, motion: 'right', strip: true },
        ...target.effects.filter(({ id }) => id !== 'left' && id !== 'right'),
      ] as const)
    : target.effects.map((effect) => ({ ...effect, motion: 'static' as const, strip: false }));
  return {
    ...target,
    effects: [{ id: 'static', name: effectNames.still, motion: 'static' }, ...moving],
    animation: target.animation && { maxFrames: MAX_FRAMES },
    maxZones: Infinity,
    boardFont: undefined,
    clock: undefined,
    grid: undefined,
  };
}

/** How many frames show every step of a page. */
export function frameCount(page: ScenePage, canvas: Target): number {
  const { durationMs, stepMs } = pageTimeline(page, canvas, canvas.effects);
  return Math.max(1, Math.ceil(durationMs / Math.max(stepMs, SHORTEST_FRAME_MS)));
}

/** A page as at most `count` frames at even intervals. Equal neighbours become one. */
export function filmed(page: ScenePage, canvas: Target, count: number): Frame[] {
  const { durationMs, frameAt } = pageTimeline(page, canvas, canvas.effects);
  const ms = Math.round(durationMs / count);
  const frames: Frame[] = [];
  for (let index = 0; index < count; index++) {
    const bitmap = frameAt((index * durationMs) / count);
    const last = frames.at(-1);
    if (last && isSame(last.bitmap, bitmap)) frames[frames.length - 1] = { bitmap, ms: last.ms + ms };
    else frames.push({ bitmap, ms });
  }
  return frames;
}

/** A page as still screens, each with every zone's next screenful. */
export function stacked({ zones }: ScenePage, { width, height }: Size): Bitmap[] {
  const layers = zones.map(({ box, content }) => ({ box, bitmaps: bitmapsOf(content) }));
  return Array.from({ length: Math.max(1, ...layers.map(({ bitmaps }) => bitmaps.length)) }, (_, index) => {
    const screen = createBitmap(width, height);
    for (const { box, bitmaps } of layers) {
      const bitmap = bitmaps[index % bitmaps.length];
      if (bitmap) paste(screen, bitmap, box.x, box.y);
    }
    return screen;
  });
}

/** A page whose zones have several screens, as that many pages. */
export function pagePerScreen(page: ScenePage): ScenePage[] {
  const count = Math.max(...page.zones.map(({ content }) => (content.kind === 'dots' ? content.bitmaps.length : 1)));
  return Array.from({ length: count }, (_, index) => ({
    ...page,
    zones: page.zones.map((zone) => {
      if (zone.content.kind !== 'dots') return zone;
      const at = index % zone.content.bitmaps.length;
      return { ...zone, content: { ...zone.content, bitmaps: zone.content.bitmaps.slice(at, at + 1) } };
    }),
  }));
}
