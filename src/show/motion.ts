// What a scene looks like at a given moment. Boards keep their own speeds and transitions to themselves, so this is an
// approximation: for the preview, and for flattening zones into frames.
import { createBitmap, drawBitmap, getPixel, paste, type Bitmap, type Size } from '../raster/bitmap.ts';
import type { Effect, Motion } from './capabilities.ts';
import type { Scene, ScenePage, SceneZone } from './scene.ts';

const BLINK_MS = 500;

export interface Timeline {
  /** After this long it repeats. */
  readonly durationMs: number;
  /** The shortest time between two changes. Infinite for something that never changes. */
  readonly stepMs: number;
  readonly frameAt: (ms: number) => Bitmap;
}

const msPerDot = (speed: number): number => 1000 / (8 + speed * 0.5);

/** The timeline of a scene whose content is all dots. */
export function sceneTimeline({ pages }: Scene, size: Size, effects: readonly Effect[]): Timeline {
  const timelines = pages.map((page) => pageTimeline(page, size, effects));
  return inTurn(timelines.length > 0 ? timelines : [still(createBitmap(size.width, size.height), 1000)]);
}

export function pageTimeline({ zones, seconds }: ScenePage, size: Size, effects: readonly Effect[]): Timeline {
  const parts = zones.map((zone) => ({ box: zone.box, timeline: zoneTimeline(zone, seconds * 1000, effects) }));
  return {
    durationMs: Math.max(seconds * 1000, 1, ...parts.map(({ timeline }) => timeline.durationMs)),
    stepMs: Math.min(...parts.map(({ timeline }) => timeline.stepMs)),
    frameAt(ms) {
      const frame = createBitmap(size.width, size.height);
      for (const { box, timeline } of parts) paste(frame, timeline.frameAt(ms % timeline.durationMs), box.x, box.y);
      return frame;
    },
  };
}

function zoneTimeline(
  { box, content, effect: id, speed }: SceneZone,
  stayMs: number,
  effects: readonly Effect[],
): Timeline {
  if (content.kind === 'animation') return inTurn(content.frames.map(({ bitmap, ms }) => still(bitmap, ms)));
  const { motion = 'static', strip = false } = effects.find((effect) => effect.id === id) ?? {};
  const [first, ...others] = content.kind === 'dots' ? content.bitmaps : [];
  if (!first) return still(createBitmap(box.width, box.height), stayMs);
  if (strip && others.length === 0 && (motion === 'left' || motion === 'right')) {
    return scrolling(first, box, motion, msPerDot(speed));
  }
  // Each screen stays and then gives way, so that the very first moment shows the message.
  return inTurn(
    [first, ...others].flatMap((screen, index) => [
      motion === 'blink' ? blinking(screen, stayMs) : still(screen, stayMs),
      ...transition(screen, others[index] ?? first, motion, msPerDot(speed)),
    ]),
  );
}

export function still(bitmap: Bitmap, ms: number): Timeline {
  return { durationMs: Math.max(1, ms), stepMs: Infinity, frameAt: () => bitmap };
}

function blinking(bitmap: Bitmap, ms: number): Timeline {
  const dark = createBitmap(bitmap.width, bitmap.height);
  const durationMs = Math.max(ms, 2 * BLINK_MS);
  return { durationMs, stepMs: BLINK_MS, frameAt: (at) => (Math.floor(at / BLINK_MS) % 2 ? dark : bitmap) };
}

function inTurn(parts: readonly Timeline[]): Timeline {
  const [only] = parts;
  if (only && parts.length === 1) return { ...only, frameAt: (ms) => only.frameAt(ms % only.durationMs) };
  const durationMs = parts.reduce((sum, part) => sum + part.durationMs, 0);
  return {
    durationMs,
    stepMs: parts.reduce((shortest, part) => Math.min(shortest, part.stepMs, part.durationMs), Infinity),
    frameAt(ms) {
      let left = ms % durationMs;
      for (const part of parts) {
        if (left < part.durationMs) return part.frameAt(left);
        left -= part.durationMs;
      }
      return only?.frameAt(0) ?? createBitmap(0, 0);
    },
  };
}

function scrolling(strip: Bitmap, { width, height }: Size, motion: 'left' | 'right', stepMs: number): Timeline {
  const period = strip.width + width;
  return {
    durationMs: period * stepMs,
    stepMs,
    frameAt(ms) {
      const moved = Math.floor(ms / stepMs + 1e-6) % period;
      const frame = createBitmap(width, height);
      for (const lap of [0, period])
        paste(frame, strip, motion === 'left' ? lap - moved : width - strip.width + moved - lap, 0);
      return frame;
    },
  };
}

function transition(from: Bitmap, to: Bitmap, motion: Motion, stepMs: number): Timeline[] {
  if (motion === 'static' || motion === 'blink') return [];
  const { width, height } = to;
  const steps = motion === 'up' || motion === 'down' || motion === 'fall' ? height : width;
  const dotAt = (x: number, y: number, step: number): number => {
    const revealed = (shown: boolean): number => getPixel(to, x, y) * Number(shown);
    switch (motion) {
      case 'left':
        return getPixel(from, x + step, y) | getPixel(to, x + step - width, y);
      case 'right':
        return getPixel(from, x - step, y) | getPixel(to, x - step + width, y);
      case 'up':
        return getPixel(from, x, y + step) | getPixel(to, x, y + step - height);
      case 'down':
        return getPixel(from, x, y - step) | getPixel(to, x, y - step + height);
      case 'wipe':
        return revealed(x < step);
      case 'curtain':
        return revealed(Math.abs(2 * x - width) < step);
      case 'fall':
        return revealed(y >= height - step);
      case 'dissolve':
        return revealed((x * 7 + y * y * 13 + x * y * 5) % steps < step);
    }
  };
  const frameAt = (ms: number): Bitmap => drawBitmap(to, (x, y) => dotAt(x, y, Math.floor(ms / stepMs)));
  return [{ durationMs: steps * stepMs, stepMs, frameAt }];
}
