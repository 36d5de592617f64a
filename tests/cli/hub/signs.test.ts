// What the hub does for its signs, on the simulated clock.
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { verbatim } from '../../../src/base/phrase.ts';
import { Problem } from '../../../src/base/problem.ts';
import { mediaOf, profileOf } from '../../../src/protocol/protocol.ts';
import { VirtualTransport } from '../../../src/transports/virtual.ts';
import { portTo, protocols } from '../../support/cable.ts';
import { finish, useSimulatedClock } from '../../support/clock.ts';
import { useBuiltFonts } from '../../support/library-fonts.ts';
import { signOf } from '../../support/scenes.ts';
import { seeded } from '../../support/seeded.ts';
import { hubOf, NORTH, textOn } from './support.ts';

useBuiltFonts();

useSimulatedClock();
// The same jitter in every run.
beforeEach(() => void vi.spyOn(Math, 'random').mockImplementation(seeded(1)));

let writes = 0;

/** A long wait goes on until the wire is quiet, since a sign can be blank while its message is repeated. */
async function pass(seconds) {
  await vi.advanceTimersByTimeAsync(1000 * seconds);
  for (let before; seconds >= 5 && before !== writes; await vi.advanceTimersByTimeAsync(300)) before = writes;
}

const TARGETS = {
  serial: 'serial:/no/such/port',
  tcp: 'tcp://127.0.0.1:9',
  udp: 'udp://127.0.0.1:9',
  bluetooth: 'bluetooth:00:00:00:00:00:01',
};
const ON_CABLE = { ...NORTH, target: TARGETS.serial };
const STORING = { protocol: 'longzhu', lettering: 'board', size: undefined, erase: true };
const WEARING = { ...STORING, accept: ['wear-flash'] };

/** A sign with a power switch. Off, it is silent, and where there are connections it takes none. */
class SwitchedSign extends VirtualTransport {
  isOn = true;
  openedAt: number[] = [];
  frames: Uint8Array[] = [];

  constructor({ protocol, sign, medium, target }) {
    super(protocol.virtualSign(sign, medium), medium, { name: target, instant: true, replyMs: 5 });
    this.inject.request = (bytes) => (writes++, this.frames.push(bytes), this.isOn ? [{ bytes }] : []);
  }

  async open(listener, settings) {
    this.openedAt.push(performance.now());
    const connects = this.medium === 'tcp' || this.medium === 'bluetooth';
    if (connects && !this.isOn) throw new Problem('disconnected', verbatim('Nobody is there.'));
    return super.open(listener, settings);
  }

  async losePower(seconds) {
    this.isOn = false;
    if (this.medium === 'bluetooth') this.hangUp();
    await pass(seconds);
    this.sign.restart();
    this.isOn = true;
  }
}

async function started(changes = {}, { isOn = true } = {}) {
  let board;
  const bench = await hubOf({ north: { ...ON_CABLE, ...changes } }, ([config]) => (board = new SwitchedSign(config)));
  board.isOn = isOn;
  bench.hub.start();
  // Loading code takes real time, which the simulated clock does not wait for.
  await vi.waitFor(() => expect(bench.status().outcome).not.toBe('pending'), { timeout: 30_000, interval: 20 });
  return { ...bench, board, shown: () => textOn(board.sign) };
}

describe('a sign that loses power while nothing changes', () => {
  const showing = protocols.filter((protocol) => profileOf(protocol, signOf(protocol)));
  const everyWay = [
    ...showing.map((protocol) => [protocol.id, mediaOf(protocol).find((medium) => TARGETS[medium])]),
    ...['tcp', 'udp'].map((medium) => ['onbon-bx5', medium]),
  ];

  test.each(everyWay)('gets its value and its brightness back: %s over %s', async (protocol, medium) => {
    const plain = { protocol, target: TARGETS[medium], size: undefined, lettering: undefined, text: '{free}' };
    const { board, setValue, setBrightness, status } = await started({ ...plain, erase: true, accept: ['wear-flash'] });
    const before = board.sign.display();
    setValue('7');
    setBrightness('30');
    await pass(30);
    const shown = structuredClone(board.sign.display());
    expect(shown.scene).not.toEqual(before.scene);
    for (const seconds of [0, 30]) {
      await board.losePower(seconds);
      await pass(40);
      expect(board.sign.display()).toEqual(shown);
      expect(status()).toMatchObject({ outcome: expect.stringMatching(/confirmed|sent/), values: { free: '7' } });
    }
  });

  test('is reported as failed, and then as confirmed, in one line each', async () => {
    const { board, status, lines } = await started();
    board.isOn = false;
    await pass(300);
    expect(status()).toMatchObject({ outcome: 'failed', errorKind: 'silent' });
    await board.losePower(0);
    await pass(300);
    expect(lines.filter((line) => !line.includes('Note'))).toEqual([
      'north: Confirmed by the sign.',
      expect.stringMatching(/^north: Failed. The sign did not answer/),
      'north: Confirmed by the sign.',
    ]);
  });

  test('is reported as failed if it then cannot be given its message', async () => {
    const { board, status } = await started();
    const write = vi.spyOn(board, 'write').mockRejectedValue(new Problem('invalid', verbatim('Too large.')));
    await pass(15);
    expect(status()).toMatchObject({ outcome: 'failed', error: 'Too large.' });
    write.mockRestore();
    await pass(30);
    expect(status().outcome).toBe('confirmed');
  });

  test('gets a new connection, since the old one may look open', async () => {
    const { board } = await started({ protocol: 'onbon-bx5', target: TARGETS.tcp, lettering: undefined });
    await board.losePower(60);
    expect(board.openedAt.length).toBeGreaterThan(1);
  });

  test('gets its message within a second if it hangs up', async () => {
    const { board, shown } = await started();
    board.sign.restart();
    board.hangUp();
    await pass(1);
    expect(shown()).toBe('Free --');
  });

  test('is left to scroll for a minute at a time, unless the config says otherwise', async () => {
    for (const [refresh, seconds] of [
      [undefined, 60],
      [20, 20],
    ]) {
      const { board, shown } = await started({ effect: 'left', refresh });
      board.sign.restart();
      await pass(seconds - 2);
      expect(shown()).toBe('');
      await pass(15);
      expect(shown()).toBe('Free --');
    }
  });
});

describe('a sign that keeps its message in flash', () => {
  const timesSent = (board, text) => board.frames.filter((frame) => Buffer.from(frame).includes(text)).length;

  test('is only asked whether it is there, and is written again after an outage at most once an hour', async () => {
    const { board, status } = await started({ ...STORING, text: 'Welcome', values: undefined });
    const deliveries = () => timesSent(board, 'Welcome');
    board.frames.length = 0;
    await pass(600);
    board.hangUp();
    await pass(60);
    expect([deliveries(), board.frames.length > 50]).toEqual([0, true]);
    for (const expected of [1, 0, 0]) {
      await board.losePower(40);
      expect(status().outcome).toBe('failed');
      board.frames.length = 0;
      await pass(40);
      expect([status().outcome, deliveries()]).toEqual(['confirmed', expected]);
    }
  });

  test('and never answers is left alone between sends', async () => {
    const badge = { protocol: 'name-badge', target: TARGETS.bluetooth, size: undefined, lettering: undefined };
    const { board, status } = await started({ ...badge, text: 'Ada', values: undefined });
    const connections = board.openedAt.length;
    await board.losePower(120);
    expect([status().outcome, board.openedAt.length]).toEqual(['sent', connections]);
  });

  test('is written whole once after a change that a restart would undo', async () => {
    const { board, setValue, shown } = await started({ ...WEARING, protocol: 'listen-gen6' });
    board.frames.length = 0;
    setValue('7');
    await pass(600);
    await board.losePower(0);
    expect([shown(), timesSent(board, 'Free 7')]).toEqual(['Free 7', 2]);
  });

  test('takes no other text until the config accepts the wear, which leave to erase does not', async () => {
    const { setText, shown, status } = await started({ ...STORING, text: 'Welcome', values: undefined });
    setText('Closed');
    await pass(30);
    expect(shown()).toBe('Welcome');
    expect(status()).toMatchObject({
      outcome: 'confirmed',
      text: 'Welcome',
      refused: expect.stringContaining('wear-flash'),
    });
  });

  test('then takes a text at most every five seconds, and the log says so', async () => {
    const { board, setText, shown, lines } = await started({ ...WEARING, text: 'Welcome', values: undefined });
    for (let count = 1; count <= 200; count++) {
      setText(`Gate ${count}`);
      await pass(0.1);
    }
    await pass(6);
    expect(shown()).toBe('Gate 200');
    expect(timesSent(board, 'Gate')).toBeLessThanOrEqual(5);
    expect(lines.filter((line) => line.includes('at most every 5 seconds'))).toHaveLength(1);
  });

  test('is not erased unless the config says so', async () => {
    const { board, status } = await started({ ...WEARING, erase: undefined });
    await pass(60);
    expect(status()).toMatchObject({ outcome: 'failed', error: expect.stringContaining('"erase": true') });
    expect(timesSent(board, 'Free')).toBe(0);
  });
});

test('a sign that is dead at the start is tried with back-off, and then gets the latest of everything', async () => {
  const bench = await started({ protocol: 'onbon-bx5', target: TARGETS.tcp, lettering: undefined }, { isOn: false });
  const { board, setValue, setText, setBrightness, status } = bench;
  for (let count = 1; count <= 600; count++) {
    setValue(String(count));
    await pass(0.1);
  }
  const pauses = board.openedAt.slice(1).map((at, index) => at - board.openedAt[index]);
  [500, 1000, 2000, 4000, 8000, 10_000, 10_000].forEach((ms, index) => {
    expect(pauses[index]).toBeGreaterThanOrEqual(ms - 1);
    expect(pauses[index]).toBeLessThan(1.25 * ms);
  });
  setText('P {free}');
  setBrightness('50');
  board.isOn = true;
  await pass(13);
  expect(status()).toMatchObject({ outcome: 'confirmed', text: 'P {free}', values: { free: '600' }, brightness: 50 });
});

test('a sign with another password is tried again, and keeps its values meanwhile', async () => {
  const wearing = {
    protocol: 'coolled',
    target: TARGETS.bluetooth,
    size: undefined,
    lettering: undefined,
    accept: ['wear-flash'],
  };
  let board;
  const { hub, status, setValue } = await hubOf({ north: { ...ON_CABLE, ...wearing } }, ([config]) => {
    board = new SwitchedSign({ ...config, sign: { ...config.sign, settings: { password: '123456' } } });
    return Object.assign(board, { config });
  });
  hub.start();
  await vi.waitFor(() => expect(status().errorKind).toBe('password'), { timeout: 30_000 });
  setValue('7');
  board.sign = board.config.protocol.virtualSign(board.config.sign, 'bluetooth');
  await pass(30);
  expect(status()).toMatchObject({ outcome: 'confirmed', values: { free: '7' } });
});

describe('signs on one bus', () => {
  async function onBus(present) {
    const signs = Object.fromEntries([1, 2, 3].map((address) => [`s${address}`, { ...ON_CABLE, address }]));
    let [boards, cable] = [[], undefined];
    const bench = await hubOf(signs, (configs) => {
      boards = configs.map((config) => ({ ...config, virtual: config.protocol.virtualSign(config.sign, 'serial') }));
      return (cable = portTo(boards, { twoWire: true, onWrite: () => writes++ }).cable);
    });
    const isThere = [1, 2, 3].map((address) => present.includes(address));
    cable.ends.forEach((end, at) => (end.inject.request = (bytes) => (isThere[at] ? [{ bytes }] : [])));
    bench.hub.start();
    await vi.waitFor(() => expect(cable.written).not.toEqual([]), { timeout: 30_000 });
    await pass(30);
    return { ...bench, isThere, boards, shown: () => boards.map(({ virtual }) => textOn(virtual)) };
  }

  test('take turns, and each gets its own value back after a restart', async () => {
    const { setValue, shown, boards, lines } = await onBus([1, 2, 3]);
    for (const address of [1, 2, 3]) setValue(`${address}0`, `s${address}`);
    await pass(5);
    expect(shown()).toEqual(['Free 10', 'Free 20', 'Free 30']);
    for (const { virtual } of boards) virtual.restart();
    await pass(30);
    expect(shown()).toEqual(['Free 10', 'Free 20', 'Free 30']);
    expect(lines.join()).not.toContain('Failed');
  });

  test('wait for a dead one only in its turn, and seldom', async () => {
    const { setValue, shown, status, isThere } = await onBus([1, 3]);
    const delays = [];
    for (let count = 0; count < 80; count++) {
      const startedAt = performance.now();
      for (const sign of ['s2', 's3']) setValue(String(count), sign);
      while (shown()[2] !== `Free ${count}`) await pass(0.25);
      delays.push(performance.now() - startedAt);
      await pass(1);
    }
    expect(status('s2').outcome).toBe('failed');
    expect(Math.max(...delays)).toBeLessThan(15_000);
    expect(delays.filter((ms) => ms > 2000).length).toBeLessThan(6);
    isThere[1] = true;
    await pass(80);
    expect(shown()[1]).toBe('Free 79');
  });
});

describe('a change', () => {
  test('is pending until the sign has it', async () => {
    const { setValue, status } = await started();
    setValue('7\n');
    expect(status().outcome).toBe('pending');
    await pass(2);
    expect(status()).toMatchObject({ outcome: 'confirmed', values: { free: '7' } });
  });

  test('that changes nothing sends nothing', async () => {
    const bench = await started({ values: { free: { start: '7', format: { decimals: 0 } } }, brightness: 40 });
    await pass(2);
    bench.board.frames.length = 0;
    bench.setValue('7.1');
    bench.setText('Free {free}');
    bench.setBrightness('40.0');
    await pass(2);
    expect(bench.board.frames).toEqual([]);
    expect(bench.status()).toMatchObject({ outcome: 'confirmed', values: { free: '7.1' }, brightness: 40 });
  });

  test('of text keeps the values and their age, and an empty one brings the config’s back', async () => {
    const fallback = { text: '??', afterSeconds: 20 };
    const { setText, setValue, shown } = await started({ values: { free: { start: '--', fallback } } });
    setValue('7');
    await pass(15);
    setText('Left {free} {other}');
    await pass(2);
    expect(shown()).toBe('Left 7 {other}');
    setText('');
    await pass(5);
    expect(shown()).toBe('Free ??');
  });

  test.each([
    ['setValue', Uint8Array.of(0x37, 0xff), /not UTF-8/],
    ['setValue', '7'.repeat(65_537), /64 kB/],
    ['setValue', '7'.repeat(1001), /1001 characters/],
    ['setValue', '7\x03', /U\+0003/],
    ['setValue', '😀', /😀/],
    ['setText', '😀', /😀/],
    ['setText', 'x'.repeat(20_001), /20001 characters/],
    ['setBrightness', '101', /0 to 100/],
    ['setBrightness', '', /0 to 100/],
  ])('that is bad is refused with its cause, and holds up nothing: %s %#', async (change, payload, cause) => {
    const bench = await started();
    bench[change](payload);
    bench.board.sign.restart();
    await pass(15);
    expect(bench.shown()).toBe('Free --');
    expect(bench.status()).toMatchObject({ outcome: 'confirmed', refused: expect.stringMatching(cause) });
    expect(bench.lines.filter((line) => /^north: Refused/.test(line))).toEqual([expect.stringMatching(cause)]);
    bench.setValue('7');
    await pass(2);
    expect([bench.shown(), bench.status().refused]).toEqual(['Free 7', null]);
  });
});

test('stopping lets the send under way finish, and leaves no timer', async () => {
  const { hub, setValue, shown } = await started({
    values: { free: { start: '1', fallback: { text: '?', afterSeconds: 60 } } },
  });
  setValue('7');
  await finish(hub.stop());
  expect([shown(), vi.getTimerCount()]).toEqual(['Free 7', 0]);
});
