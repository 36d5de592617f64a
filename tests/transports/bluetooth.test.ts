import { describe, expect, test, vi } from 'vitest';
import { Link } from '../../src/link/link.ts';
import { ADVERTISED } from '../../src/protocols/coolled/advertised.ts';
import { protocol } from '../../src/protocols/coolled/index.ts';
import { chooseBluetooth } from '../../src/transports/bluetooth.ts';
import { finish, useSimulatedClock } from '../support/clock.ts';
import { contentsOf, sampleScene, signOf } from '../support/scenes.ts';
import { inverted, invertingSign, pattern, recorder, SETTINGS } from './contract.ts';
import { FakeDevice, fakeBluetooth } from './fake-bluetooth.ts';

useSimulatedClock();

const FAMILIES = Object.values(ADVERTISED);
const FAST = { ...SETTINGS, writeSize: 180 };

async function choose(changes = {}, { sign = invertingSign(), writeSizes = new Map() } = {}) {
  const device = new FakeDevice(sign, changes);
  fakeBluetooth(device);
  const [transport, listener] = [await chooseBluetooth(FAMILIES, { writeSizes }), recorder()];
  const open = (settings = SETTINGS) => finish(transport.open(listener, settings));
  return { device, transport, listener, writeSizes, open, sizes: () => device.writes.map(({ size }) => size) };
}

describe('choosing', () => {
  test('the chooser opens within the gesture, for the service or any known name', async () => {
    const requestDevice = fakeBluetooth(new FakeDevice(invertingSign()));
    const choosing = chooseBluetooth(FAMILIES);
    const names = ADVERTISED.classic.namePrefixes.map((namePrefix) => ({ namePrefix }));
    expect(requestDevice.mock.calls).toEqual([
      [{ filters: [{ services: [0xfff0] }, ...names], optionalServices: [0xfff0] }],
    ]);
    expect((await choosing).name).toBe('CoolLEDX');
  });

  test.each([
    ['NotFoundError', 'User cancelled the requestDevice() chooser.', 'cancelled', /has power/],
    ['NotFoundError', 'Bluetooth adapter not available.', 'unavailable', /Switch Bluetooth on/],
    ['SecurityError', 'Must be handling a user gesture.', 'unavailable', /press the button again/],
    ['UnknownError', 'Oops.', 'unexpected', /Oops/],
  ])('%s “%s” is explained', async (name, message, kind, advice) => {
    fakeBluetooth(new DOMException(message, name));
    await expect(chooseBluetooth(FAMILIES)).rejects.toMatchObject({ kind, message: expect.stringMatching(advice) });
  });

  test.each([
    [false, /HTTPS/],
    [true, /no Web Bluetooth/],
  ])('without the API, a page whose security is %s is told why', async (secure, advice) => {
    vi.stubGlobal('navigator', {});
    vi.stubGlobal('isSecureContext', secure);
    await expect(chooseBluetooth(FAMILIES)).rejects.toThrow(advice);
  });
});

describe('connecting', () => {
  test('it tries three times', async () => {
    const { device, open } = await choose({ refusals: 5 });
    await expect(open()).rejects.toThrow(/^Could not connect to CoolLEDX\. Check its power/);
    await open();
    expect([device.attempts, device.gatt.connected]).toEqual([6, true]);
  });

  test('it waits for the old link to go down before it makes a new one', async () => {
    const { device, transport, open } = await choose();
    await open();
    await transport.close();
    await open();
    expect(device.attempts).toBe(2);
  });

  test('a connection that hangs times out, and is let go if it comes after all', async () => {
    const { device, open } = await choose({ connectMs: 60_000 });
    await expect(open()).rejects.toThrow(/took too long/);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(device.gatt.connected).toBe(false);
  });

  test('closing does not wait for a connection that hangs', async () => {
    const { transport, listener } = await choose({ connectMs: 60_000 });
    const opening = transport.open(listener, SETTINGS).catch(({ kind }) => kind);
    await vi.advanceTimersByTimeAsync(100);
    await finish(transport.close(), 1);
    expect(await opening).toBe('cancelled');
  });

  test('a device without the service is named, and let go', async () => {
    const { device, open } = await choose({ name: 'iLedKettle', service: 0x1234 });
    await expect(open()).rejects.toThrow(/^iLedKettle does not offer/);
    expect(device.gatt.connected).toBe(false);
  });
});

describe('writing', () => {
  test('pieces keep their distance, also from one frame to the next', async () => {
    const { device, transport, open, sizes } = await choose();
    await open({ ...SETTINGS, writeGapMs: 15 });
    await finish(Promise.all([transport.write(pattern(45)), transport.write(pattern(3))]));
    expect(sizes()).toEqual([20, 20, 5, 3]);
    expect(device.writes.map(({ at }) => at - device.writes[0].at)).toEqual([0, 15, 30, 45]);
  });

  test('two signs take turns', async () => {
    const both = [await choose(), await choose()];
    await finish(Promise.all(both.map(({ transport, listener }) => transport.open(listener, SETTINGS))));
    await finish(Promise.all(both.map(({ transport }) => transport.write(pattern(100)))));
    for (const { listener } of both) expect(listener.received).toEqual(inverted(pattern(100)));
  });

  test.each(['fails', 'hangs'])('a write that %s ends the connection, and the next one works', async (writing) => {
    const { device, transport, listener, open } = await choose({ writing });
    await open();
    await expect(finish(transport.write(pattern(5)))).rejects.toThrow(/would not take data/);
    expect(listener.losses).toHaveLength(1);
    device.writing = 'works';
    await open();
    await finish(transport.write(pattern(5)));
    expect(listener.received).toEqual(inverted(pattern(5)));
  });
});

describe('large writes', () => {
  test.each([
    ['reject', ['confirmed', 'confirmed']],
    ['truncate', ['confirmed', 'confirmed']],
    ['hang up', ['failed', 'confirmed']],
  ])('a message reaches a panel that would %s them, and that is remembered', async (oversized, outcomes) => {
    const sign = signOf(protocol, { fastWrites: true });
    const [panel, scene] = [protocol.virtualSign(sign, 'bluetooth'), sampleScene(protocol, sign)];
    const { transport, writeSizes } = await choose({ oversized }, { sign: panel });
    const link = new Link(transport, protocol, sign);
    expect([(await finish(link.send(scene))).kind, (await finish(link.send(scene))).kind]).toEqual(outcomes);
    expect(contentsOf(panel.display().scene)).toEqual(contentsOf(scene));
    expect([...writeSizes]).toEqual([['device', 20]]);
  });

  test('a remembered size is never exceeded', async () => {
    const { transport, open, sizes } = await choose({ maxWrite: 180 }, { writeSizes: new Map([['device', 20]]) });
    await open(FAST);
    await finish(transport.write(pattern(30)));
    expect(sizes()).toEqual([20, 10]);
  });

  test('silence is blamed only on a size that has never been answered', async () => {
    const sign = invertingSign();
    const { transport, writeSizes, open } = await choose({ maxWrite: 180 }, { sign });
    await open(FAST);
    await finish(transport.write(pattern(100)));
    sign.receive = () => [];
    const limits = [];
    for (const size of [10, 100, 101]) {
      await finish(transport.write(pattern(size)));
      transport.unanswered();
      limits.push(writeSizes.get('device'));
    }
    expect(limits).toEqual([undefined, undefined, 20]);
  });

  test.each([
    ['after its answer', invertingSign(), 0],
    ['long after it', { receive: () => [] }, 60_000],
  ])('a drop %s is not blamed on one', async (_, sign, ms) => {
    const { device, transport, listener, writeSizes, open } = await choose({ maxWrite: 180 }, { sign });
    await open(FAST);
    await finish(transport.write(pattern(100)));
    await vi.advanceTimersByTimeAsync(ms);
    device.gatt.disconnect();
    expect([listener.losses.length, writeSizes.size]).toEqual([1, 0]);
  });
});
