import { capabilitiesOf, family, serial } from '../listen/family.ts';
import type { Protocol } from '../protocol.ts';
import { commands, RULES } from './commands.ts';
import { createDriver, settings } from './driver.ts';
import { envelope } from './envelope.ts';
import { createCard } from './virtual.ts';

export const protocol: Protocol = {
  id: 'listen-classic',
  ...family,
  links: { serial },
  colorModes: ['mono', 'rg', '7'],
  settings,
  commands,
  capabilities: () => ({ ...capabilitiesOf(RULES), schedule: 'weekdays' }),
  envelope: () => envelope,
  driver: createDriver,
  virtualSign: createCard,
};
