import type { ScenePage } from '../../show/scene.ts';
import { isOnScreen, zoneOf } from '../listen/areas.ts';
import { isValidSize } from '../listen/family.ts';
import { colorOfLamps } from '../listen/fields.ts';
import { objectionPacket, RESULT } from '../listen/results.ts';
import type { Panel, Sign } from '../sign.ts';
import { createVirtualSign, on, type VirtualSign } from '../virtual-sign.ts';
import { commands, RULES, type Programme } from './commands.ts';
import { envelope } from './envelope.ts';
import { scheduleOf } from './timing.ts';

function pageOf({ areas, seconds, timing }: Programme): ScenePage {
  const zones = areas.map((area) => {
    const size = area.size === 'automatic' ? undefined : Number(area.size);
    return zoneOf({ ...area, color: colorOfLamps(area.color), size }, RULES);
  });
  return { zones, seconds: seconds || Math.max(...areas.map(({ stay }) => stay)), schedule: scheduleOf(timing) };
}

export function createCard(sign: Sign): VirtualSign {
  let screen: Panel = sign;
  let stored: readonly Programme[] = [];

  const isPlaceable = ({ corners }: Programme['areas'][number]): boolean =>
    isOnScreen(corners, screen) && corners.x % RULES.grid.width === 0 && corners.y % RULES.grid.height === 0;

  return createVirtualSign({
    envelope,
    handlers: [
      on(commands.setScreen, (wanted) => {
        if (!isValidSize(wanted)) return { status: RESULT.badSize };
        screen = wanted;
        return { status: RESULT.done };
      }),
      on(commands.sendProgrammes, ({ programmes }) => {
        if (!programmes.every(({ areas }) => areas.every(isPlaceable))) return { status: RESULT.otherScreen };
        stored = programmes;
        return { status: RESULT.done };
      }),
    ],
    hears: (address) => (address === sign.address ? 'answers' : 'ignores'),
    refuse: ({ code }, objection) =>
      objectionPacket(objection, code === commands.setScreen.code ? RESULT.setUpTooShort : RESULT.tooShort),
    display: () => ({ scene: { pages: stored.map(pageOf) }, on: true, brightness: 100 }),
    // All that it holds is in flash.
    restart: () => undefined,
  });
}
