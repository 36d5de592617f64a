// A virtual sign as a Bluetooth peripheral. Chromium's own emulation cannot notify, so it is no substitute.
import { Variant } from '@jellybrick/dbus-next';
import type { CDPSession } from 'playwright-core';
import { split } from '../../src/bytes/bytes.ts';
import { GATT } from '../../src/drivers/coolled/advertised.ts';
import { SAFE_WRITE_SIZE, type Gatt, type Uuid } from '../../src/protocol/sign.ts';
import type { VirtualSign } from '../../src/protocol/virtual-sign.ts';
import { uuidOf } from '../../src/transports/node/bluez.ts';
import { startBluez, type Bluez, type Properties } from './bluez.ts';
import { startFarEnd, type FarEnd, type Tap } from './far-end.ts';

const ADAPTER = '/org/bluez/hci0';
const ADVERTISE_EVERY_MS = 100;

const text = (value: string): Variant => new Variant('s', value);
const flag = (value: boolean): Variant => new Variant('b', value);
const path = (value: string): Variant => new Variant('o', value);
const uuid = (id: Uuid): Variant => text(uuidOf(id));
const nothing = (): void => undefined;

export interface BluetoothSign {
  readonly sign: VirtualSign;
  /** A CoolLEDX, unless these say otherwise. */
  readonly name?: string;
  readonly gatt?: Gatt;
  /** It advertises its name alone. */
  readonly hidesService?: boolean;
  /** The largest write and notification, or the only write size where `gatt` fixes it. 20 by default. */
  readonly maxWrite?: number;
  /** What becomes of a larger write. It is rejected by default. */
  readonly oversized?: 'reject' | 'truncate' | 'hang up';
  /** The one kind of write that it takes. That of `gatt` by default. */
  readonly writeWithResponse?: boolean;
  /** BlueZ learns of it only by scanning. */
  readonly isUnknown?: boolean;
}

export interface BluetoothRig extends Tap {
  /** While true, the chooser is closed empty. */
  cancelChooser: boolean;
  /** How many choosers the page has opened. */
  chooserCount: number;
  isConnected: boolean;
  /** The sign drops the link. */
  drop(): void;
}

export interface Radio {
  /** For a program that is to take this adapter for the system's. */
  readonly env: Record<string, string>;
  /** One at a time. Without a sign, nothing is in range. */
  attach(peripheral: BluetoothSign | undefined): InRange;
  readonly close: () => Promise<void>;
}

interface InRange {
  readonly rig: BluetoothRig;
  answerChooser(devTools: CDPSession): Promise<void>;
  readonly detach: () => void;
}

const pathOf = (address: string): string => `${ADAPTER}/dev_${address.replaceAll(':', '_')}`;

export async function startRadio(scratch: string): Promise<Radio> {
  const bluez = await startBluez(scratch);
  let advertise = nothing;
  let count = 0;
  const stopScanning = addAdapter(bluez, () => advertise());
  return {
    env: { DBUS_SYSTEM_BUS_ADDRESS: bluez.address },
    attach(peripheral) {
      // A new address, so that what a browser was allowed to do with the last sign does not hold for this one.
      const address = `AA:BB:CC:00:00:${(++count % 256).toString(16).toUpperCase().padStart(2, '0')}`;
      const state = { cancelChooser: !peripheral, chooserCount: 0, isConnected: false };
      const rig: BluetoothRig = { heard: [], inject: {}, drop: nothing, ...state };
      advertise = () => {
        if (bluez.has(pathOf(address))) bluez.set(pathOf(address), { RSSI: new Variant('n', -50) });
        else if (peripheral) rig.drop = addPeripheral(bluez, address, peripheral, rig);
      };
      if (!peripheral?.isUnknown) advertise();
      return {
        rig,
        answerChooser: (devTools) => answerChooser(devTools, address, rig),
        detach() {
          advertise = nothing;
          rig.drop();
          bluez.remove(pathOf(address));
        },
      };
    },
    close() {
      stopScanning();
      return bluez.close();
    },
  };
}

/** Gives the function that stops scanning. */
function addAdapter(bluez: Bluez, hearAdvertisement: () => void): () => void {
  let scanning: NodeJS.Timeout | undefined;
  const discover = (on: boolean): void => {
    clearInterval(scanning);
    if (on) hearAdvertisement();
    if (on) scanning = setInterval(hearAdvertisement, ADVERTISE_EVERY_MS);
    bluez.set(ADAPTER, { Discovering: flag(on) });
  };
  const agents = { RegisterAgent: nothing, RequestDefaultAgent: nothing, UnregisterAgent: nothing };
  bluez.add('/org/bluez', 'AgentManager1', {}, agents);
  bluez.add(
    ADAPTER,
    'Adapter1',
    { Address: text('00:00:00:00:00:01'), Alias: text('rig'), Powered: flag(true), Discovering: flag(false) },
    { SetDiscoveryFilter: nothing, StartDiscovery: () => discover(true), StopDiscovery: () => discover(false) },
  );
  return () => discover(false);
}

/** Gives the function that drops the link. */
function addPeripheral(bluez: Bluez, address: string, peripheral: BluetoothSign, rig: BluetoothRig): () => void {
  const device = pathOf(address);
  const service = `${device}/service0001`;
  const [writer, reader] = [`${service}/char0002`, `${service}/char0005`];
  const { name = 'CoolLEDX', gatt = GATT } = peripheral;
  const {
    maxWrite = SAFE_WRITE_SIZE,
    oversized = 'reject',
    writeWithResponse = gatt.withResponse ?? false,
  } = peripheral;
  const notifier = gatt.notify === gatt.write ? writer : reader;
  let end: FarEnd | undefined;
  let isSubscribed = false;

  const subscribe = (on: boolean): void => bluez.set(notifier, { Notifying: flag((isSubscribed = on)) });
  const notify = (bytes: Uint8Array): void => {
    for (const piece of isSubscribed ? split(bytes, maxWrite) : []) {
      bluez.set(notifier, { Value: new Variant('ay', Buffer.from(piece)) });
    }
  };
  const disconnect = (): void => {
    rig.isConnected = false;
    end?.stop();
    subscribe(false);
    bluez.set(device, { ServicesResolved: flag(false) });
    bluez.set(device, { Connected: flag(false) });
  };
  const write = (bytes: Buffer, options: Properties): void => {
    if ((options.type?.value !== 'command') !== writeWithResponse) throw new Error('Wrong kind of write');
    if (gatt.hasFixedWriteSize && bytes.length !== maxWrite) throw new Error('Wrong size of write');
    if (bytes.length > maxWrite && oversized === 'reject') throw new Error('Write too large');
    if (bytes.length > maxWrite && oversized === 'hang up') return disconnect();
    const arrived = new Uint8Array(bytes.subarray(0, maxWrite));
    rig.heard.push(arrived);
    end?.hear(arrived);
  };
  const addCharacteristic = (at: string, id: Uuid): void => {
    const [writes, notifies] = [at === writer, at === notifier];
    const kindOfWrite = writeWithResponse ? 'write' : 'write-without-response';
    const properties = {
      ...{ UUID: uuid(id), Service: path(service), Notifying: flag(false) },
      Flags: new Variant('as', [...(writes ? [kindOfWrite] : []), ...(notifies ? ['notify'] : [])]),
      Value: new Variant('ay', Buffer.alloc(0)),
    };
    bluez.add(at, 'GattCharacteristic1', properties, {
      ...(writes && { WriteValue: write }),
      ...(notifies && { StartNotify: () => subscribe(true), StopNotify: () => subscribe(false) }),
    });
    if (notifies) bluez.add(`${at}/desc0007`, 'GattDescriptor1', { UUID: uuid(0x2902), Characteristic: path(at) });
  };
  const addGatt = (): void => {
    bluez.add(service, 'GattService1', { UUID: uuid(gatt.service), Device: path(device), Primary: flag(true) });
    addCharacteristic(writer, gatt.write);
    if (gatt.notify !== undefined && notifier === reader) addCharacteristic(reader, gatt.notify);
  };
  const connect = (): void => {
    rig.isConnected = true;
    end?.stop();
    end = startFarEnd(peripheral.sign, 'bluetooth', { inject: rig.inject, send: notify, hangUp: disconnect });
    bluez.set(device, { Connected: flag(true) });
    if (!bluez.has(service)) addGatt();
    bluez.set(device, { ServicesResolved: flag(true) });
  };

  const properties = {
    ...{ Address: text(address), Name: text(name), Alias: text(name), Adapter: path(ADAPTER) },
    ...{ Paired: flag(false), Connected: flag(false), ServicesResolved: flag(false) },
    UUIDs: new Variant('as', peripheral.hidesService ? [] : [uuidOf(gatt.service)]),
    RSSI: new Variant('n', -50),
  };
  bluez.add(device, 'Device1', properties, { Connect: connect, Disconnect: disconnect });
  return disconnect;
}

async function answerChooser(devTools: CDPSession, address: string, rig: BluetoothRig): Promise<void> {
  // The event repeats whenever the list changes.
  const answered = new Set<string>();
  devTools.on('DeviceAccess.deviceRequestPrompted', ({ id, devices }) => {
    if (answered.has(id) || !(rig.cancelChooser || devices.some((device) => device.id === address))) return;
    rig.chooserCount = answered.add(id).size;
    const answer = rig.cancelChooser
      ? devTools.send('DeviceAccess.cancelPrompt', { id })
      : devTools.send('DeviceAccess.selectPrompt', { id, deviceId: address });
    answer.catch(nothing); // the page may have closed
  });
  await devTools.send('DeviceAccess.enable');
}
