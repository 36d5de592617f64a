// A transport that lives in a page, driven from the test as if it lived here.
import type { Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import type { Transport } from '../../src/link/transport.ts';
import { Problem } from '../../src/base/problem.ts';

const revive = ({ name, kind, reason, advice, message }) =>
  name === 'Problem' ? new Problem(kind, reason, advice) : new Error(message);

export async function chooseInPage(page: Page, api: 'serial' | 'bluetooth' | 'network', target?: string | object) {
  const listeners = [];
  const exposed = [
    await page.exposeFunction('onData', (id, bytes) => listeners[id].data(Uint8Array.from(bytes))),
    await page.exposeFunction('onLost', (id, problem) => listeners[id].lost(revive(problem))),
  ];
  onTestFinished(async () => void (await Promise.all(exposed.map((binding) => binding.dispose()))));
  await page.evaluate(() => {
    let transport;
    const plain = (error) => ({ ...error, name: error.name, message: error.message });
    // The test stops listening before its sign is taken away.
    const listener = (id) => ({
      data: (bytes) => window.onData?.(id, [...bytes]),
      lost: (problem) => window.onLost?.(id, plain(problem)),
    });
    const actions = {
      choose: async (api, target) => void (transport = await window.choose[api](target)),
      open: (id, settings) => transport.open(listener(id), settings),
      write: (bytes) => transport.write(Uint8Array.from(bytes)),
      close: () => transport.close(),
      unanswered: async () => transport.unanswered(),
    };
    window.act = ([action, ...args]) => actions[action](...args).catch(plain);
  });
  const act = async (...call) => {
    const failure = await page.evaluate((call) => window.act(call), call);
    if (failure) throw revive(failure);
  };
  await act('choose', api, target);
  return {
    open: (listener, settings) => act('open', listeners.push(listener) - 1, settings),
    write: (bytes) => act('write', [...bytes]),
    close: () => act('close'),
    unanswered: () => act('unanswered'),
  } as Transport;
}
