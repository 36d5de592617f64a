// A workbench whose transcripts are decoded, and a run of sends over a bad line.
import { isDeepStrictEqual } from 'node:util';
import { fromHex, toHex } from '../../src/bytes/bytes.ts';
import { decode, encode } from '../../src/bytes/field.ts';
import { finish } from './clock.ts';
import { seeded } from './pictures.ts';
import { contentsOf } from './scenes.ts';
import { workbench } from './workbench.ts';

export function benchFor(protocol, changes = {}, { medium = 'serial', virtualOf = protocol.virtualSign } = {}) {
  const bench = workbench({ ...protocol, virtualSign: virtualOf }, changes, medium);
  const { envelope, driver, virtual } = bench;
  function play(conversation) {
    const transcript = bench.play(conversation);
    const packets = transcript.frames.map((frame) => envelope.unwrap(frame, 'host'));
    return {
      ...transcript,
      hex: transcript.frames.map((frame) => toHex(frame)),
      codes: packets.map(({ code }) => code),
      said: transcript.notices.map(({ en }) => en).join(' '),
      sentAs: ({ code, request }) =>
        packets.filter((sent) => sent.code === code).map(({ body }) => decode(request, body)),
    };
  }
  return {
    ...bench,
    play,
    show: (scene, shown) => play(driver.show(scene, shown)),
    run: (key, values = {}) => play(driver.run(protocol.commands[key], values)),
    scene: () => virtual.display().scene,
    frameOf: ({ code, request }, values, address) =>
      toHex(envelope.wrap({ code, address, body: encode(request, values) }, 'host')),
    read: (field, hex, from) => decode(field, envelope.unwrap(fromHex(hex), from).body),
  };
}

/** Needs the simulated clock. `rate` is the chance of each fault for each frame, and `lostReplies` comes on top. */
export async function sendOverBadLine(protocol, options) {
  const { sceneFor, sends, rate = 0, lostReplies = 0, changes, virtualOf } = options;
  const { sign, virtual, transport, link } = benchFor(protocol, changes, { virtualOf });
  const random = seeded(7);
  const happens = (chance = rate) => random() < chance;
  const below = (limit) => Math.floor(random() * limit);

  function fateOf(bytes) {
    const at = below(bytes.length);
    if (happens()) return [];
    if (happens()) return [{ bytes, delayMs: below(3000) }];
    if (happens()) return [{ bytes }, { bytes, delayMs: below(300) }];
    if (happens()) return [{ bytes: bytes.subarray(0, at) }, { bytes: bytes.subarray(at), delayMs: 20 }];
    return [{ bytes: happens() ? bytes.with(at, bytes[at] ^ (1 << below(8))) : bytes }];
  }
  transport.mischief = {
    echo: rate > 0,
    reply: (bytes) => (happens(lostReplies) ? [] : fateOf(bytes)),
    request(bytes) {
      if (happens()) virtual.objectOnce(['busy', 'invalid', 'unknown'][below(3)]);
      if (happens(rate / 4)) virtual.restart();
      return fateOf(bytes);
    },
  };

  const seen = (scene) => [contentsOf(scene), scene.pages.flatMap(({ zones }) => zones.map(({ effect }) => effect))];
  const tally = { confirmed: 0, falselyConfirmed: 0 };
  for (let seed = 0; seed < sends; seed++) {
    const scene = sceneFor(sign, seed);
    if ((await finish(link.send(scene))).kind !== 'confirmed') continue;
    tally[isDeepStrictEqual(seen(virtual.display().scene), seen(scene)) ? 'confirmed' : 'falselyConfirmed']++;
  }
  await link.close();
  return tally;
}

export const dotsZone = (box, bitmaps, effect = 'static') => ({
  box,
  effect,
  speed: 50,
  content: { kind: 'dots', bitmaps },
});

export const pagesOf = (...pages) => ({ pages: pages.map((zones) => ({ zones, seconds: 5 })) });
