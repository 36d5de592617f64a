// A USB serial adapter that only one Chromium can see. socat makes a pty, and umockdev's preload library shows that
// Chromium a /sys in which it is the only port. A pty has no modem lines, so `setSignals` rejects.
import { spawn, spawnSync, type ChildProcessByStdio } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import type { Readable, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { findSerialDriver } from '../../scripts/rig-tools.js';
import { watchLineSettings, type LineSettings, type LineSettingsReader } from './line-settings.ts';

const DEVICE_PATH = '/devices/rig/tty/ttyUSB0';

/** A CH340, as Chromium records it when a person picks it in the chooser. */
export const ADAPTER_RECORD = { name: 'Adapter', vendor_id: 0x1a86, product_id: 0x7523, serial_number: 'RIG1' };

type Socat = ChildProcessByStdio<Writable, Readable, null>;

interface Plugged {
  readonly socat: Socat;
  readonly line: LineSettingsReader;
  readonly properties: readonly string[];
}

export class Adapter {
  readonly #root: string;
  readonly #onData: (bytes: Uint8Array) => void;
  #plugged: Plugged | undefined;
  #eventCount = 0;

  /** `root` is the UMOCKDEV_DIR. */
  constructor(root: string, onData: (bytes: Uint8Array) => void) {
    this.#root = root;
    this.#onData = onData;
    fs.mkdirSync(`${root}/sys/class/tty`, { recursive: true });
  }

  send(bytes: Uint8Array): void {
    this.#plugged?.socat.stdin.write(bytes);
  }

  /** What the program on the port has set. */
  lineSettings(): LineSettings | undefined {
    return this.#plugged?.line.read();
  }

  async plug(): Promise<void> {
    if (this.#plugged) return;
    const link = `${this.#root}/pty`;
    const socat = await startPty(link, this.#onData);
    const properties = udevProperties(fs.realpathSync(link));
    const device = `${this.#root}/sys${DEVICE_PATH}`;
    fs.mkdirSync(device, { recursive: true });
    fs.writeFileSync(`${device}/uevent`, `${properties.join('\n')}\n`);
    fs.symlinkSync('../../../../class/tty', `${device}/subsystem`);
    fs.symlinkSync(`../..${DEVICE_PATH}`, `${this.#root}/sys/class/tty/ttyUSB0`);
    this.#plugged = { socat, line: watchLineSettings(link), properties };
    this.#announce('add', properties);
  }

  async unplug(): Promise<void> {
    if (!this.#plugged) return;
    const { socat, line, properties } = this.#plugged;
    this.#plugged = undefined;
    line.close();
    socat.kill();
    await once(socat, 'exit');
    this.#announce('remove', properties);
    fs.unlinkSync(`${this.#root}/sys/class/tty/ttyUSB0`);
    fs.rmSync(`${this.#root}/sys${DEVICE_PATH}`, { recursive: true });
  }

  /** umockdev turns each of Chromium's udev monitors into a datagram socket called event<fd>. */
  #announce(action: 'add' | 'remove', properties: readonly string[]): void {
    const header = [`${action}@${DEVICE_PATH}`, `ACTION=${action}`, `DEVPATH=${DEVICE_PATH}`];
    const input = [...header, `SEQNUM=${++this.#eventCount}`, ...properties, ''].join('\0');
    for (const socket of fs.readdirSync(this.#root).filter((name) => /^event\d+$/.test(name))) {
      spawnSync('socat', ['-u', 'STDIN', `UNIX-SENDTO:${this.#root}/${socket}`], { input });
    }
  }
}

/** `link` comes to name the pty. */
export async function startPty(link: string, onData: (bytes: Uint8Array) => void): Promise<Socat> {
  // No sign talks at 50 baud, so none is heard before the port has been opened.
  const socat = spawn('socat', [`PTY,link=${link},rawer,b50`, 'STDIO'], { stdio: ['pipe', 'pipe', 'inherit'] });
  socat.stdout.on('data', (bytes: Buffer) => onData(new Uint8Array(bytes)));
  await once(socat, 'spawn');
  while (!fs.existsSync(link)) {
    if (socat.exitCode !== null) throw new Error('socat made no pty');
    await sleep(5);
  }
  return socat;
}

/** The device numbers are only a label: what Chromium opens is DEVNAME. */
function udevProperties(terminal: string): string[] {
  const driver = findSerialDriver();
  const hex = (id: number): string => id.toString(16).padStart(4, '0');
  return Object.entries({
    SUBSYSTEM: 'tty',
    MAJOR: driver?.major,
    MINOR: driver?.minor,
    DEVNAME: terminal,
    ID_VENDOR_ID: hex(ADAPTER_RECORD.vendor_id),
    ID_MODEL_ID: hex(ADAPTER_RECORD.product_id),
    ID_MODEL_ENC: ADAPTER_RECORD.name,
    ID_SERIAL_SHORT: ADAPTER_RECORD.serial_number,
  }).map(([key, value]) => `${key}=${value}`);
}
