// What a card with these areas shows. A run of an area's pages that move alike counts as one page of the scene.
import { boundsOf, crop, drawBitmap, getPixel, joinSideBySide, type Bitmap } from '../../raster/bitmap.ts';
import { RED } from '../../raster/colors.ts';
import type { Scene, SceneContent, ScenePage, SceneZone } from '../../show/scene.ts';
import { toPercent } from '../effects.ts';
import type { Sign } from '../sign.ts';
import { STAY_UNIT_MS, type Area, type AreaPage } from './area.ts';
import { unpackDots } from './dots.ts';
import { takesStrip } from './effects.ts';
import { speedScaleOf } from './settings.ts';

type Run = [AreaPage, ...AreaPage[]];

export function sceneOfAreas(areas: readonly Area[], sign: Sign): Scene {
  const turns = areas.map((area) =>
    runsOf(area).map((run) => ({ zone: zoneOf(run, area, sign), seconds: (run[0].stay * STAY_UNIT_MS) / 1000 })),
  );
  const pages = Array.from({ length: Math.max(0, ...turns.map(({ length }) => length)) }, (_, index): ScenePage => {
    const current = turns.flatMap((runs) => runs[index % runs.length] ?? []);
    return { zones: current.map(({ zone }) => zone), seconds: Math.max(...current.map(({ seconds }) => seconds)) };
  });
  return { pages };
}

function runsOf({ pages, box }: Area): Run[] {
  const continues = (before: AreaPage, page: AreaPage): boolean =>
    before.effect === page.effect &&
    before.speed === page.speed &&
    (before.stay === page.stay || page.effect === 'instant') &&
    (before.usedWidth >= box.width || !takesStrip(page.effect));
  const runs: Run[] = [];
  pages.forEach((page, index) => {
    const before = pages[index - 1];
    if (before && continues(before, page)) runs.at(-1)?.push(page);
    else runs.push([page]);
  });
  return runs;
}

function zoneOf(run: Run, area: Area, sign: Sign): SceneZone {
  const [{ effect, speed }] = run;
  const scale = speedScaleOf(sign);
  const percent = scale.min === scale.max ? 50 : toPercent(speed, scale);
  return { box: area.box, effect, speed: percent, content: contentOf(run, area, sign) };
}

function contentOf(run: Run, { box, border }: Area, { colors }: Sign): SceneContent {
  const [{ effect }] = run;
  if (takesStrip(effect)) {
    const pieces = run.map(({ dots, usedWidth }) =>
      crop(unpackDots(dots, box, colors), { ...boundsOf(box), width: Math.min(usedWidth || box.width, box.width) }),
    );
    return { kind: 'dots', bitmaps: [joinSideBySide(effect === 'right' ? pieces.reverse() : pieces)] };
  }
  const frames = run.map(({ dots, stay }) => {
    const bitmap = unpackDots(dots, box, colors);
    return { bitmap: border.kind === 'none' ? bitmap : framed(bitmap, border.rows), ms: stay * STAY_UNIT_MS };
  });
  if (effect === 'instant' && frames.length > 1) return { kind: 'animation', frames };
  return { kind: 'dots', bitmaps: frames.map(({ bitmap }) => bitmap) };
}

function framed(bitmap: Bitmap, rows: readonly string[]): Bitmap {
  return drawBitmap(bitmap, (x, y) => {
    const [fromSide, fromEnd] = [Math.min(x, bitmap.width - 1 - x), Math.min(y, bitmap.height - 1 - y)];
    const row = rows[Math.min(fromSide, fromEnd)];
    if (row === undefined) return getPixel(bitmap, x, y);
    return row[(fromEnd <= fromSide ? x : y) % row.length] === '#' ? RED : 0;
  });
}
