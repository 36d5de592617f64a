import type { Field } from '../../bytes/field.ts';
import { u8 } from '../../bytes/scalars.ts';
import { struct } from '../../bytes/struct.ts';
import { number } from '../../bytes/values.ts';
import { t } from '../../messages/phrase.ts';
import { COLORS, type ColorName } from '../coolled/bars.ts';
import { sharedSettings } from '../coolled/programs/dialect.ts';

function numberFor(color: ColorName, initial: number): Field<number> {
  const [, name] = COLORS[color];
  return number(u8, t(`Colour number for ${name.en.toLowerCase()}`, `${name.zh}的颜色编号`), { initial });
}

/** The colour numbers are unconfirmed: the only one ever captured is 1. */
export const settings = struct({
  ...sharedSettings,
  red: numberFor('red', 1),
  magenta: numberFor('magenta', 2),
  yellow: numberFor('yellow', 3),
  green: numberFor('green', 4),
  cyan: numberFor('cyan', 5),
  blue: numberFor('blue', 6),
  white: numberFor('white', 7),
});
