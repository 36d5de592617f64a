// A scene's zones as a card's text areas, and back.
import { gb2312 } from '../../bytes/charset-chinese.ts';
import { t, type Phrase } from '../../messages/phrase.ts';
import { Problem } from '../../messages/problem.ts';
import type { Color, Rect, Size } from '../../raster/bitmap.ts';
import { RED } from '../../raster/colors.ts';
import type { Capabilities } from '../../show/capabilities.ts';
import type { SceneZone } from '../../show/scene.ts';
import { boardTextOf, wordingOf } from '../own-font.ts';
import { checkOnScreen } from '../scene-layout.ts';
import { boxOf, cornersOf, type Corners } from './fields.ts';

/** What differs between the generations. */
export interface AreaRules {
  readonly effects: Capabilities['effects'];
  /** From the smallest. */
  readonly sizes: readonly [number, ...number[]];
  readonly grid: Size;
  readonly slowest: number;
  readonly longestStay: number;
}

export interface Area {
  readonly corners: Corners;
  readonly color: Color;
  readonly effect: string;
  readonly slowness: number;
  readonly stay: number;
  /** Absent where the card chooses. */
  readonly size?: number;
  readonly text: string;
}

const offGrid = ({ width, height }: Size): Phrase =>
  t(
    `This sign’s zones must lie on a grid of ${width} × ${height} dots.`,
    `此屏幕的分区须对齐到 ${width} × ${height} 点的网格。`,
  );
const otherSize = (size: number): Phrase =>
  t(`The sign lacks the chosen font size, and uses ${size} rows.`, `屏幕没有所选字号，将使用 ${size} 点阵字库。`);
const tooLow = (size: number): Phrase =>
  t(
    `A zone is lower than its font of ${size} rows, so its text is cut.`,
    `有分区低于 ${size} 点阵字库的高度，文字将显示不全。`,
  );
const otherStay = (seconds: number): Phrase =>
  t(`The nearest stay time that this sign has is ${seconds} s.`, `此屏幕可用的最接近的停留时间为 ${seconds} 秒。`);
const alwaysLeft = t('This sign starts every line at the left.', '此屏幕的文字总是靠左显示。');

export function isOnScreen({ x, y, right, bottom }: Corners, { width, height }: Size): boolean {
  return x >= 0 && y >= 0 && x <= right && y <= bottom && right < width && bottom < height;
}

function checkPlace(box: Rect, screen: Size, grid: Size): void {
  checkOnScreen(box, screen);
  if (box.x % grid.width || box.y % grid.height) throw new Problem('invalid', offGrid(grid));
}

/** Hanzi are square. ASCII is 8 columns wide in the 16-row font, and 16 in the others. */
function rowsTaken(text: string, size: number, width: number): number {
  const asciiWidth = size === 16 ? 8 : 16;
  const widthOf = (line: string): number => {
    const hanzi = gb2312.encode(line).length - line.length;
    return hanzi * size + (line.length - hanzi) * asciiWidth;
  };
  return text.split('\n').reduce((rows, line) => rows + size * Math.max(1, Math.ceil(widthOf(line) / width)), 0);
}

function sizeFor(zone: SceneZone, sideways: boolean, { sizes }: AreaRules): number {
  const content = boardTextOf(zone.content);
  const fits = (size: number): boolean =>
    content.size === undefined
      ? rowsTaken(wordingOf(content), size, sideways ? Infinity : zone.box.width) <= zone.box.height
      : size <= content.size;
  return sizes.findLast(fits) ?? sizes[0];
}

/** Throws for a zone that the card cannot place, and adds to `notices` what it will do otherwise than asked. */
export function areaOf(
  zone: SceneZone,
  seconds: number,
  screen: Size,
  rules: AreaRules,
  notices: Phrase[],
): Required<Area> {
  const { box, effect, speed } = zone;
  checkPlace(box, screen, rules.grid);
  const content = boardTextOf(zone.content);
  const motion = rules.effects.find(({ id }) => id === effect)?.motion;
  const sideways = motion === 'left' || motion === 'right';
  const size = sizeFor(zone, sideways, rules);
  const stay = Math.min(rules.longestStay, Math.max(1, Math.round(seconds)));

  if (content.size !== undefined && content.size !== size) notices.push(otherSize(size));
  if (size > box.height) notices.push(tooLow(size));
  if (stay !== seconds) notices.push(otherStay(stay));
  if (content.align !== 'left' && !sideways) notices.push(alwaysLeft);

  // The number is a delay, so only equal ratios feel like equal steps.
  const slowness = Math.round(rules.slowest ** (1 - speed / 100));
  const color = content.runs[0]?.color ?? RED;
  return { corners: cornersOf(box), color, effect, slowness, stay, size, text: wordingOf(content) };
}

export function zoneOf({ corners, color, effect, slowness, size, text }: Area, { slowest }: AreaRules): SceneZone {
  const speed = Math.round(100 * (1 - Math.log(slowness) / Math.log(slowest)));
  return {
    box: boxOf(corners),
    effect,
    speed,
    content: { kind: 'text', runs: [{ text, color }], align: 'left', size },
  };
}
