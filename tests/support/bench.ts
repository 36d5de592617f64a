// A workbench whose transcripts are decoded.
import { fromHex, toHex } from '../../src/bytes/bytes.ts';
import { decode, encode } from '../../src/bytes/field.ts';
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

export const dotsZone = (box, bitmaps, effect = 'static') => ({
  box,
  effect,
  speed: 50,
  content: { kind: 'dots', bitmaps },
});

export const pagesOf = (...pages) => ({ pages: pages.map((zones) => ({ zones, seconds: 5 })) });
