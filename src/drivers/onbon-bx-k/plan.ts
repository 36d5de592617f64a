// A scene as the card takes it: a live area for each zone of text, or one picture for the special area.
import type { Phrase } from '../../base/phrase.ts';
import { Problem } from '../../base/problem.ts';
import { encode } from '../../bytes/field.ts';
import { fromPercent } from '../../protocol/effects.ts';
import { checkFits } from '../../protocol/limits.ts';
import { boardTextOf, checkLayout } from '../../protocol/scene-layout.ts';
import type { Sign } from '../../protocol/sign.ts';
import { crop, type Bitmap, type Rect } from '../../raster/bitmap.ts';
import { RED } from '../../raster/colors.ts';
import { planeLength } from '../../raster/planes.ts';
import type { Scene, SceneZone } from '../../show/scene.ts';
import { COLUMN_UNIT, effects, MAX_AREAS, SPEED, type Area } from './area.ts';
import { commands } from './commands.ts';
import { DATA_PREFIX, MAX_DATA } from './envelope.ts';
import { CLOCKS, colorEscape, FONT_ROWS, fontCharset, fontEscape, writeRuns } from './markup.ts';
import * as say from './messages.ts';
import { planesOf } from './settings.ts';

export const MAX_PICTURE_BYTES = 16_384;

export interface ScreenPlan {
  readonly areas: readonly Area[];
  /** In place of areas. It is padded to whole bytes. */
  readonly picture?: Bitmap;
  readonly notices: readonly Phrase[];
}

const overlap = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const askedRows = ({ content }: SceneZone): number =>
  (content.kind === 'text' ? content.size : undefined) ?? FONT_ROWS[0];
const rowsFor = (zone: SceneZone): number => FONT_ROWS.findLast((rows) => rows <= askedRows(zone)) ?? FONT_ROWS[0];

function areaOf(zone: SceneZone, id: number, seconds: number): Area {
  const { box, content, effect, speed } = zone;
  const text =
    content.kind === 'clock'
      ? colorEscape(content.color) + (CLOCKS[content.format] ?? '')
      : fontEscape(rowsFor(zone)) + writeRuns(boardTextOf(content).runs);
  const oneLine = effects.list.some((each) => each.id === effect && each.strip) && !text.includes('\\n');
  const area: Area = {
    ...{ ...box, id, lineGap: 0, runMode: 'loop', timeout: 0, speech: { kind: 'none' }, verticalAlign: 'middle' },
    align: content.kind === 'text' ? content.align : 'center',
    ...{ oneLine, wraps: !oneLine, effect, speed: fromPercent(speed, SPEED) },
    stay: Math.min(255, Math.round(2 * seconds)),
    // What a card does with an area that has no text is unknown.
    text: text || ' ',
  };
  checkFits(DATA_PREFIX + encode(commands.updateAreas.request, { deleted: [], areas: [area] }).length, MAX_DATA, text);
  return area;
}

export function planScene(scene: Scene, sign: Sign): ScreenPlan {
  const { zones, seconds } = checkLayout(scene, sign, { maxPages: 1, maxZones: MAX_AREAS });
  const [bitmap] = zones.flatMap(({ content }) => (content.kind === 'dots' ? content.bitmaps : []));
  if (bitmap) {
    const width = COLUMN_UNIT * Math.ceil(sign.width / COLUMN_UNIT);
    checkFits(planesOf(sign).length * planeLength(sign, 'rows'), MAX_PICTURE_BYTES);
    return { areas: [], picture: crop(bitmap, { x: 0, y: 0, width, height: sign.height }), notices: [] };
  }
  if (zones.some(({ box }, at) => zones.slice(0, at).some((other) => overlap(box, other.box)))) {
    throw new Problem('invalid', say.overlapping);
  }
  const resized = zones.filter((zone) => rowsFor(zone) !== askedRows(zone));
  const notices = [...new Set(resized.map(rowsFor))].map(say.otherSize);
  return { areas: zones.map((zone, id) => areaOf(zone, id, seconds)), notices };
}

/** For a card without the special area: what our dots spell, for its own font. Throws where they spell nothing. */
export function planAsText(scene: Scene, sign: Sign): ScreenPlan {
  const { zones, seconds } = checkLayout(scene, sign, { maxPages: 1, maxZones: 1 });
  const areas = zones.map((zone, id) => {
    const { content } = zone;
    if (content.kind !== 'dots' || content.text === undefined || fontCharset.missing(content.text).length > 0) {
      throw new Problem('invalid', say.noDots, say.useOwnFont);
    }
    const runs = [{ text: content.text, color: content.bitmaps[0]?.pixels.find(Boolean) ?? RED }];
    return areaOf({ ...zone, content: { kind: 'text', runs, align: 'center' } }, id, seconds);
  });
  return { areas, notices: [say.sentAsText] };
}
