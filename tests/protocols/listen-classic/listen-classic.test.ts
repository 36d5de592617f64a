import { describe, expect, test } from 'vitest';
import { concat, fromHex, toHex } from '../../../src/bytes/bytes.ts';
import { Framer } from '../../../src/protocols/framer.ts';
import { protocol } from '../../../src/protocols/listen-classic/index.ts';
import { protocol as gen6 } from '../../../src/protocols/listen-gen6/index.ts';
import { finish, useSimulatedClock } from '../../support/clock.ts';
import { textScene } from '../../support/scenes.ts';
import { lost, twice, workbench } from '../../support/workbench.ts';

const area = {
  corners: { x: 0, y: 0, right: 63, bottom: 31 },
  ...{ color: 'red', effect: 'static', exit: 'none', slowness: 1, stay: 1, size: '16', text: '灵信欢迎你' },
};
const programmesWith = (timing) => ({ programmes: [{ seconds: 0, timing, areas: [area] }] });
const timingIn = (frame) => toHex(frame.subarray(29, 45));

test('the vendor’s programme, in a frame by the table', () => {
  const { hexOf, requestIn, contents } = workbench(protocol);
  const data =
    '01 01 3c 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 24 00 00 00 0e 00 00 00 00 3f 00 1f 00 ' +
    '01 00 00 01 ff 01 01 10 0a 00 00 00 c1 e9 d0 c5 bb b6 d3 ad c4 e3';
  const hex = `55 aa 00 00 01 00 00 da 00 00 3d 00 00 00 01 01 3d 00 00 00 ${data} 00 00 0d 0a`;
  expect(hexOf('sendProgrammes', programmesWith({}))).toEqual([hex]);
  expect(requestIn(fromHex(hex))).toEqual(['sendProgrammes', programmesWith({})]);
  expect(contents()).toEqual(['灵信欢迎你']);
});

test('screen set-up follows the table, and the card then holds areas to it', () => {
  const { hexOf, run } = workbench(protocol, { address: 7 });
  expect(hexOf('setScreen', { width: 320, height: 16, colors: 'rg' })).toEqual([
    '55 aa 00 00 07 00 00 c1 00 00 07 00 00 00 01 01 07 00 00 00 40 01 10 00 02 00 00 00 00 0d 0a',
  ]);
  expect(() => run('sendProgrammes', programmesWith({}))).toThrow('another size');
});

describe('programme timing', () => {
  test('dates go as year, weekday, month and day', () => {
    const timing = { dates: { from: '2026-12-20', until: '2027-01-04' } };
    const [frame] = workbench(protocol).run('sendProgrammes', programmesWith(timing)).frames;
    expect(timingIn(frame)).toBe('01 00 1a 07 0c 14 00 00 00 1b 01 01 04 00 00 00');
  });

  test('a page’s weekdays and hours become its programme’s', () => {
    const { sign, show, virtual } = workbench(protocol);
    const schedule = { weekdays: [0, 1, 3], from: '08:30', until: '17:00' };
    const { frames } = show({ pages: [{ ...textScene(sign, 'Open').pages[0], schedule }] });
    expect(timingIn(frames[0])).toBe('06 45 00 00 00 00 08 1e 00 00 00 00 00 11 00 00');
    expect(virtual.display().scene.pages[0].schedule).toEqual(schedule);
  });
});

test('a zone off the grid is refused before a byte is sent', () => {
  const { sign, driver } = workbench(protocol);
  const scene = textScene(sign, 'Hi');
  scene.pages[0].zones[0].box = { x: 0, y: 4, width: 64, height: 16 };
  expect(() => driver.show(scene).next()).toThrow('grid of 8 × 8');
});

test('a reply counts with its addresses either way round', () => {
  const { envelope } = workbench(protocol);
  const addressIn = (both) =>
    envelope.unwrap(fromHex(`55aa0000 ${both} 00da 0000 04000000 01000000 00000d0a`), 'sign').address;
  expect([addressIn('0500'), addressIn('0005')]).toEqual([5, 5]);
});

test.each([
  [protocol, gen6],
  [gen6, protocol],
])('no frame of one generation passes for the other’s', (speaker, listener) => {
  // Long enough for the 6th generation to number a dozen frames.
  const traffic = [1, 200, 6500].map((length) => {
    const { sign, show } = workbench(speaker);
    return show(textScene(sign, 'x'.repeat(length)));
  });
  const bytes = concat(traffic.flatMap(({ frames, replies }) => [...frames, ...replies]));
  const count = (reader, from) => {
    const framer = new Framer(workbench(reader).envelope, from);
    return [...framer.push(bytes), ...framer.settle()].filter(({ kind }) => kind === 'frame').length;
  };
  const sent = traffic.flatMap(({ frames }) => frames).length;
  expect([count(speaker, 'host'), count(speaker, 'sign')]).toEqual([sent, sent]);
  expect([count(listener, 'host'), count(listener, 'sign')]).toEqual([0, 0]);
});

describe('over a link', () => {
  useSimulatedClock();

  test('a repeated reply does not confirm the next send, whose request is lost', async () => {
    const { sign, link, meddleOnce, contents } = workbench(protocol);
    meddleOnce('reply', () => true, twice);
    await finish(link.send(textScene(sign, 'One')));
    meddleOnce('request', () => true, lost);
    expect((await finish(link.send(textScene(sign, 'Two')))).kind).toBe('confirmed');
    expect(contents()).toEqual(['Two']);
  });

  test('with replies ignored, a send is only sent', async () => {
    const { sign, link } = workbench(protocol, { settings: { ignoreReplies: true } });
    expect((await finish(link.send(textScene(sign, 'Hi')))).kind).toBe('sent');
  });
});
