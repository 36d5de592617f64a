import type { ValueOf } from '../../bytes/field.ts';
import { u16le, u8 } from '../../bytes/scalars.ts';
import { countOf, reserved, struct } from '../../bytes/struct.ts';
import { choice, number } from '../../bytes/values.ts';
import { groups, labels, units, warnings } from '../../messages/commands.ts';
import { t } from '../../messages/phrase.ts';
import { command } from '../command.ts';
import { effectTable } from '../effects.ts';
import type { AreaRules } from '../listen/areas.ts';
import { MAX_AREAS, MAX_PROGRAMMES } from '../listen/family.ts';
import {
  areaText,
  commonEffects,
  fontRows,
  lamps,
  numberedBlocks,
  screen,
  textAreaStart,
  words,
} from '../listen/fields.ts';
import { answeredWithResult, RESULT } from '../listen/results.ts';
import { timing } from './timing.ts';

const effectRows = { ...commonEffects, random: [0, t('Random', '随机'), 'dissolve'] } as const;
const effects = effectTable(u8, effectRows);

export const RULES: AreaRules = {
  effects: effects.list,
  sizes: [16, 32],
  grid: { width: 8, height: 8 },
  slowest: 255,
  longestStay: 255,
};

const area = struct({
  ...textAreaStart,
  color: lamps,
  typeface: reserved(2),
  effect: effects.field,
  exit: choice(u8, t('Exit effect', '退场效果'), { none: [0xff, t('None', '无')], ...effectRows }),
  slowness: number(u8, words.slowness, { min: 1, initial: 16 }),
  stay: number(u8, labels.stay, { min: 1, initial: 5, unit: units.seconds }),
  size: choice(u8, words.fontSize, {
    '16': fontRows(16),
    '32': fontRows(32),
    automatic: [0xff, t('To fit the area', '随区域自适应')],
  }),
  text: areaText,
});

const programme = struct({
  count: countOf('areas', u8),
  seconds: number(u16le, words.playSeconds, { unit: units.seconds }),
  timing,
  areas: numberedBlocks(words.areas, area, 1, MAX_AREAS),
});
export type Programme = ValueOf<typeof programme>;

export const commands = {
  setScreen: command({
    code: 0xc100,
    name: words.setScreen,
    group: groups.setup,
    warning: warnings.wearsFlash,
    request: { ...screen, _: reserved(2) },
    ...answeredWithResult(RESULT.nothingToChange),
  }),
  sendProgrammes: command({
    code: 0xda00,
    name: words.sendProgrammes,
    group: groups.content,
    warning: warnings.erases,
    request: {
      count: countOf('programmes', u8),
      programmes: numberedBlocks(words.programmes, programme, 1, MAX_PROGRAMMES),
    },
    ...answeredWithResult(),
  }),
};
