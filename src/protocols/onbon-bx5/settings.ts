import type { Range } from '../../bytes/form.ts';
import { u8 } from '../../bytes/scalars.ts';
import { struct } from '../../bytes/struct.ts';
import { number } from '../../bytes/values.ts';
import { t } from '../../messages/phrase.ts';
import { settingsOf } from '../protocol.ts';
import { restartSeconds } from '../restarts.ts';
import type { Sign } from '../sign.ts';
import { border, runMode, timeout } from './area.ts';

export const settings = struct({
  runMode,
  timeout: { ...timeout, form: { ...timeout.form, initial: 60 } },
  border,
  slowest: number(u8, t('Speed level at the slowest', '最慢时的速度等级'), { initial: 9 }),
  fastest: number(u8, t('Speed level at the fastest', '最快时的速度等级'), { initial: 1 }),
  restartSeconds,
});

/** The document gives the speed no scale, so both of its ends are settings. */
export function speedScaleOf(sign: Sign): Range {
  const { slowest, fastest } = settingsOf(settings, sign);
  return { min: slowest, max: fastest };
}
