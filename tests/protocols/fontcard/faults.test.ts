import { describe, expect, test } from 'vitest';
import { Link } from '../../../src/link/link.ts';
import { protocol } from '../../../src/protocols/fontcard/index.ts';
import { VirtualTransport } from '../../../src/transports/virtual.ts';
import { finish, useSimulatedClock } from '../../support/clock.ts';
import { seeded, speckles } from '../../support/pictures.ts';
import { connect, dots, pages, words, zone } from './card.ts';

const SIZE = { width: 32, height: 16 };
const [LEFT, RIGHT] = [0, 16].map((x) => ({ x, y: 0, width: 16, height: 16 }));
const picture = (seed) => speckles(LEFT, 'rg', seed);

const SCENES = {
  'drawn dots': [{}, (seed) => pages([zone(LEFT, dots(picture(seed)))])],
  'dots beside text': [{}, (seed) => pages([zone(LEFT, dots(picture(1))), zone(RIGHT, words(`${seed}`))])],
  'two texts': [{}, (seed) => pages([zone(LEFT, words(`${seed}`)), zone(RIGHT, words('P'))])],
  'moving pictures': [{}, (seed) => pages([zone(LEFT, dots(picture(seed), picture(seed + 1)), 'left')])],
  'kept dots': [{ keep: true }, (seed) => pages([zone(LEFT, dots(picture(seed))), zone(RIGHT, dots(picture(0)))])],
};

/** The sign's settings, its scenes, and what an undisturbed card makes of each. */
const CASES = Object.entries(SCENES).map(([name, [changes, sceneFor]]) => {
  const fresh = () => connect({ ...SIZE, ...changes });
  const expected = (seed) => {
    const card = fresh();
    card.show(sceneFor(seed));
    return card.scene();
  };
  return { name, fresh, sceneFor, expected };
});

describe.each(CASES)('$name', ({ fresh, sceneFor, expected }) => {
  test.each(['whole', 'as a difference'])('arrive %s whenever the card restarts', (way) => {
    const shown = way === 'whole' ? undefined : sceneFor(1);
    const wanted = expected(2);
    for (let moment = 0, restarted = true; restarted; moment++) {
      const card = fresh();
      card.show(sceneFor(1));
      const { virtual } = card.stage;
      const { receive } = virtual;
      let heard = 0;
      virtual.receive = (bytes) => {
        if (heard++ === moment) virtual.restart();
        return receive(bytes);
      };
      card.show(sceneFor(2), shown);
      expect(card.scene(), `restart before frame ${moment}`).toEqual(wanted);
      restarted = heard > moment;
    }
  });

  describe('over a link', () => {
    useSimulatedClock();

    async function outcomesOf(sends, misbehave, changes = {}) {
      const { sign, stage } = fresh();
      const transport = new VirtualTransport(stage.virtual, 'serial');
      transport.mischief = misbehave(seeded(7), stage.virtual);
      const link = new Link(transport, protocol, { ...sign, ...changes });
      const kinds = [];
      for (let seed = 1; seed <= sends; seed++) {
        const outcome = await finish(link.send(sceneFor(seed)));
        if (outcome.kind !== 'failed') expect(stage.virtual.display().scene).toEqual(expected(seed));
        kinds.push(outcome.kind);
      }
      await link.close();
      return kinds;
    }

    test('all arrive with one reply in fifty lost', async () => {
      const lossy = (random) => ({ reply: (bytes) => (random() < 0.02 ? [] : [{ bytes }]) });
      expect(await outcomesOf(20, lossy)).toEqual(Array(20).fill('confirmed'));
    });

    test('are confirmed only when shown, whatever the line and the card do', async () => {
      const hostile = (random, virtual) => {
        const fate = (bytes) => {
          const damaged = bytes.with(random() * bytes.length, random() * 256);
          const fates = [[], [{ bytes: damaged }], [{ bytes }, { bytes }], [{ bytes, delayMs: 900 }]];
          return fates[Math.floor(random() * 50)] ?? [{ bytes }];
        };
        const request = (bytes) => {
          if (random() < 0.02) virtual.objectOnce(random() < 0.5 ? 'busy' : 'invalid');
          return fate(bytes);
        };
        return { echo: true, request, reply: fate };
      };
      expect((await outcomesOf(20, hostile)).filter((kind) => kind === 'confirmed').length).toBeGreaterThan(17);
    });

    test('are sent, not confirmed, by broadcast', async () => {
      expect(await outcomesOf(2, () => ({}), { address: 0xffff })).toEqual(['sent', 'sent']);
    });
  });
});
