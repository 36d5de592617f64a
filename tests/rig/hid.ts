// A virtual sign as a USB HID device that only one Chromium can see. As for the serial adapter, umockdev's preload library
// shows it a /sys, and a pty stands in for the device's file. It is there from the start, and cannot be unplugged.
import { once } from 'node:events';
import * as fs from 'node:fs';
import type { UsbId } from '../../src/protocol/sign.ts';
import type { VirtualSign } from '../../src/protocol/virtual-sign.ts';
import { startPty } from './adapter.ts';

const REPORT_SIZE = 64;
/** A vendor-defined collection with one input and one output report of 64 bytes, and no report ids. */
const DESCRIPTOR = Buffer.from('0600ff0901a101150026ff00750895400901810209019102c0', 'hex');
const [NAME, SERIAL_NUMBER] = ['Sign', 'RIG2'];

export interface HidSign extends UsbId {
  readonly sign: VirtualSign;
}

export interface HidRig {
  /** Each output report, after its id. */
  readonly reports: Uint8Array[];
  /** As Chromium records the device when a person picks it in the chooser. */
  readonly record: object;
  readonly close: () => Promise<void>;
}

/** Call before launching Chromium. `root` is the UMOCKDEV_DIR. */
export async function attachHid({ sign, vendorId, productId }: HidSign, root: string): Promise<HidRig> {
  const hex = (id: number): string => id.toString(16).toUpperCase().padStart(8, '0');
  const parent = `${root}/sys/devices/rig/hid0`;
  const node = `${parent}/hidraw/hidraw0`;
  for (const folder of [node, `${root}/sys/class/hidraw`, `${root}/sys/bus/hid`])
    fs.mkdirSync(folder, { recursive: true });

  const reports: Uint8Array[] = [];
  let held = Buffer.alloc(0);
  const socat = await startPty(`${root}/hid-pty`, (bytes) => {
    // A pty does not keep writes apart, but each is an id and a whole report.
    for (held = Buffer.concat([held, bytes]); held.length > REPORT_SIZE; held = held.subarray(1 + REPORT_SIZE)) {
      const report = new Uint8Array(held.subarray(1, 1 + REPORT_SIZE));
      if (held[0] !== 0) continue;
      reports.push(report);
      sign.receive(report);
    }
  });

  const ids = `0003:${hex(vendorId)}:${hex(productId)}`;
  fs.writeFileSync(`${parent}/uevent`, `SUBSYSTEM=hid\nHID_ID=${ids}\nHID_NAME=${NAME}\nHID_UNIQ=${SERIAL_NUMBER}\n`);
  fs.writeFileSync(`${parent}/report_descriptor`, DESCRIPTOR);
  fs.symlinkSync('../../../bus/hid', `${parent}/subsystem`);
  fs.writeFileSync(`${node}/uevent`, `SUBSYSTEM=hidraw\nDEVNAME=${fs.realpathSync(`${root}/hid-pty`)}\n`);
  fs.symlinkSync('../../../../../class/hidraw', `${node}/subsystem`);
  fs.symlinkSync('../../devices/rig/hid0/hidraw/hidraw0', `${root}/sys/class/hidraw/hidraw0`);

  return {
    reports,
    record: { name: NAME, 'vendor-id': vendorId, 'product-id': productId, 'serial-number': SERIAL_NUMBER },
    async close() {
      socat.kill();
      await once(socat, 'exit');
    },
  };
}

/** Runs in the page, in place of a person at the chooser. */
export function pickGrantedDevice(): void {
  if (!('hid' in navigator)) return;
  navigator.hid.requestDevice = async ({ filters } = { filters: [] }) => {
    if (!navigator.userActivation.isActive) throw new DOMException('Must be handling a user gesture.', 'SecurityError');
    return (await navigator.hid.getDevices()).filter((device) =>
      filters.some(({ vendorId, productId }) => vendorId === device.vendorId && productId === device.productId),
    );
  };
}
