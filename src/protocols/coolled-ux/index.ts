import { struct } from '../../bytes/struct.ts';
import { formatWallTime } from '../../bytes/wall-time.ts';
import { t } from '../../messages/phrase.ts';
import { Problem } from '../../messages/problem.ts';
import type { Size } from '../../raster/bitmap.ts';
import { programEffects } from '../coolled/effects.ts';
import { SLOTS } from '../coolled/programs/commands.ts';
import { links, sharedSettings } from '../coolled/programs/dialect.ts';
import { createProgramDriver, probeInfo } from '../coolled/programs/driver.ts';
import { createProgramPanel } from '../coolled/programs/virtual.ts';
import type { Driver, Protocol } from '../protocol.ts';
import { MAX_SIGN_SIZE, type Sign } from '../sign.ts';
import { on, type VirtualSign } from '../virtual-sign.ts';
import { commands } from './commands.ts';
import { dialect, MAX_FRAMES } from './dialect.ts';
import { UNKNOWN_COMMAND } from './envelope.ts';

const sizeUntold = t('This panel does not tell its size.', '此屏幕不会报告自身尺寸。');
const sizeUntoldAdvice = t('Choose the size yourself.', '请手动选择尺寸。');

/** Other firmware may keep something else in those bytes. */
function isCredible(size: Size | undefined): size is Size {
  return (['width', 'height'] as const).every((side) => size && size[side] > 0 && size[side] <= MAX_SIGN_SIZE[side]);
}

function createDriver(sign: Sign): Driver {
  const { driver, channel } = createProgramDriver(dialect, sign);
  return {
    ...driver,
    setClock: (now) => channel.tell(commands.setClock, { time: formatWallTime(now) }),
    *probe() {
      const { size } = yield* probeInfo(channel, commands.readInfo, 'long');
      return isCredible(size) ? { ...size, colors: 'full' } : { colors: 'full' };
    },
    *readSize() {
      const { size } = yield* channel.ask(commands.readInfo, {});
      if (!isCredible(size)) throw new Problem('unavailable', sizeUntold, sizeUntoldAdvice);
      return size;
    },
  };
}

function createPanel(sign: Sign): VirtualSign {
  return createProgramPanel(dialect, sign, {
    handlers: (state) => [
      on(commands.readInfo, () => ({ ...state, size: sign })),
      on(commands.setClock, (_, { body }) => ({ answer: body })),
    ],
    unknown: { body: Uint8Array.of(UNKNOWN_COMMAND) },
  });
}

export const protocol: Protocol = {
  id: 'coolled-ux',
  links,
  panels: [
    { width: 96, height: 16, colors: 'full' },
    ...[32, 64, 128, 192].map((width) => ({ width, height: 16, colors: 'full' as const })),
  ],
  colorModes: ['full'],
  settings: struct(sharedSettings),
  commands,
  capabilities: () => ({
    effects: programEffects.list,
    dots: true,
    maxPages: SLOTS,
    maxZones: 1,
    animation: { maxFrames: MAX_FRAMES },
    keeps: 'always',
  }),
  envelope: () => dialect.envelope,
  driver: createDriver,
  virtualSign: createPanel,
};
