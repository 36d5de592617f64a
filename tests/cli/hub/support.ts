// A hub in this process, with virtual signs in place of its transports.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { node } from '../../../src/api/node-platform.ts';
import { readConfig } from '../../../src/cli/hub/config.ts';
import { Hub } from '../../../src/cli/hub/hub.ts';
import { contentsOf } from '../../support/scenes.ts';
import { scratchFolder } from '../servers.ts';

export const NORTH = {
  ...{ protocol: 'cpower', target: 'virtual:', size: '128x16', lettering: 'board' },
  ...{ text: 'Free {free}', values: { free: '--' } },
};

export function configFile(config, folder = scratchFolder()) {
  const file = join(folder, 'hub.json');
  writeFileSync(file, typeof config === 'string' || config instanceof Uint8Array ? config : JSON.stringify(config));
  return file;
}

export const configOf = (config, env = {}) => readConfig(configFile(config), env);

/** `transportFor` is given the configs of the signs that share a target. The hub is not started. */
export async function hubOf(signs, transportFor?) {
  const config = await configOf({ signs });
  const lines: string[] = [];
  const hub = new Hub(config.signs, ({ en }) => void lines.push(en));
  if (transportFor) {
    const targets = new Set(config.signs.map(({ target }) => target));
    const sharing = (target) => config.signs.filter((sign) => sign.target === target);
    const transports = new Map([...targets].map((target) => [target, transportFor(sharing(target))]));
    vi.spyOn(node, 'transportTo').mockImplementation(async (target) => transports.get(target));
    // Some boards are first asked by UDP how to connect. Here none answers.
    const nobody = { open: () => Promise.reject(new Error('Nobody')), close: async () => undefined };
    vi.spyOn(node, 'datagramsTo').mockReturnValue(nobody);
    onTestFinished(() => void vi.restoreAllMocks());
  }
  onTestFinished(() => hub.signs.forEach(({ supervisor }) => supervisor.stop()));
  const offer = (sign, setting, payload) => hub.signs.get(sign).offer(setting, Buffer.from(payload));
  return {
    hub,
    lines,
    status: (sign = 'north') => hub.signs.get(sign).status,
    setValue: (text, sign = 'north') => offer(sign, { kind: 'value', name: 'free' }, text),
    setText: (text, sign = 'north') => offer(sign, { kind: 'text' }, text),
    setBrightness: (text, sign = 'north') => offer(sign, { kind: 'brightness' }, text),
  };
}

export const textOn = (virtual) => contentsOf(virtual.display().scene).join();
