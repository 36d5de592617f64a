import { programEffects } from '../coolled/effects.ts';
import { SLOTS } from '../coolled/programs/commands.ts';
import { links } from '../coolled/programs/dialect.ts';
import { createProgramDriver, probeInfo } from '../coolled/programs/driver.ts';
import { createProgramPanel } from '../coolled/programs/virtual.ts';
import type { Driver, Protocol } from '../protocol.ts';
import type { Sign } from '../sign.ts';
import { on } from '../virtual-sign.ts';
import { colorNumbersProgram } from './color-numbers.ts';
import { commands } from './commands.ts';
import { dialect } from './dialect.ts';
import { settings } from './settings.ts';

function createDriver(sign: Sign): Driver {
  const { driver, channel, transfer } = createProgramDriver(dialect, sign);
  return {
    ...driver,
    run: (command, values) =>
      command === commands.showColorNumbers ? transfer.store([colorNumbersProgram(sign)]) : driver.run(command, values),
    *probe() {
      yield* probeInfo(channel, dialect.readInfo, 'short');
      return {};
    },
  };
}

export const protocol: Protocol = {
  id: 'coolled-m',
  links,
  panels: [
    { width: 96, height: 16, colors: '7' },
    ...[32, 64, 128, 192].map((width) => ({ width, height: 16, colors: '7' as const })),
  ],
  colorModes: ['7', 'mono'],
  settings,
  commands,
  capabilities: () => ({
    effects: programEffects.list,
    dots: true,
    pictureColors: 'mono',
    maxPages: SLOTS,
    maxZones: 1,
    keeps: 'always',
  }),
  envelope: () => dialect.envelope,
  driver: createDriver,
  virtualSign: (sign) =>
    createProgramPanel(dialect, sign, { handlers: (state) => [on(commands.readInfo, () => state)] }),
};
