// Virtual signs where Node's own transports find them: on a pty, on loopback, and behind a private BlueZ.
import { spawn, type SpawnOptions } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import type { VirtualSign } from '../../src/protocol/virtual-sign.ts';
import { startRadio, type BluetoothSign } from './bluetooth.ts';
import { startNetworkSign } from './network.ts';
import { attachSerial, type SerialSign } from './serial.ts';

export async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'dotsign-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

export async function onPty(sign: SerialSign, echo = false) {
  const scratch = await scratchFolder();
  const { rig, close } = await attachSerial([sign], { root: `${scratch}/udev`, echo });
  onTestFinished(close);
  return { ...rig, target: `serial:${scratch}/udev/pty` };
}

export async function onLoopback(sign: VirtualSign, medium: 'tcp' | 'udp' = 'tcp') {
  const rig = await startNetworkSign(sign, medium);
  onTestFinished(rig.close);
  return rig;
}

/** This process, and those that it starts, then take the private bus for the system's. */
export async function behindBluez(sign: BluetoothSign) {
  const { env, attach, close } = await startRadio(await scratchFolder());
  const { rig, detach } = attach(sign);
  vi.stubEnv('DBUS_SYSTEM_BUS_ADDRESS', env.DBUS_SYSTEM_BUS_ADDRESS);
  onTestFinished(() => (vi.unstubAllEnvs(), detach(), close()));
  return Object.assign(rig, { target: `bluetooth:${sign.name ?? 'CoolLEDX'}` });
}

/** Runs a program without holding up the virtual signs, which live in this process. */
export function start(
  program: string,
  args: string[],
  { input = '', env, ...options }: SpawnOptions & { input?: string | Uint8Array } = {},
) {
  const child = spawn(program, args, {
    ...options,
    env: { ...process.env, LC_ALL: 'C', NO_COLOR: '', FORCE_COLOR: '', ...env },
  });
  onTestFinished(() => void child.kill());
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream]?.setEncoding('utf8').on('data', (text) => (printed[stream] += text));
  child.stdin?.on('error', () => undefined).end(input);
  const ended = new Promise((resolve) => child.on('close', (status) => resolve({ status, ...printed })));
  return Object.assign(ended, { child, printed });
}
