import { capabilitiesOf, family, serial } from '../listen/family.ts';
import { settingsOf, type Protocol } from '../protocol.ts';
import { commands } from './commands.ts';
import { RULES } from './display.ts';
import { createDriver } from './driver.ts';
import { envelope } from './envelope.ts';
import { settings } from './settings.ts';
import { createCard } from './virtual.ts';

export const protocol: Protocol = {
  id: 'listen-gen6',
  ...family,
  links: { serial, tcp: { port: 10_000 }, udp: { port: 9999 } },
  colorModes: ['mono', 'rg', '7', 'full'],
  settings,
  commands,
  capabilities: (sign) => ({
    ...capabilitiesOf(RULES),
    keeps: settingsOf(settings, sign).ramOnly ? 'never' : 'always',
  }),
  envelope: () => envelope,
  driver: createDriver,
  virtualSign: createCard,
};
