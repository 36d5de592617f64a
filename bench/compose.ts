import { targetOf, type Protocol } from '../src/protocols/protocol.ts';
import type { Sign } from '../src/protocols/sign.ts';
import { compose, sendable } from '../src/show/compose.ts';
import type { Scene } from '../src/show/scene.ts';
import type { Show } from '../src/show/show.ts';
import { fonts } from '../tests/support/fonts.ts';
import { ANY_TIME } from './samples.ts';

/** The scene that the app would send. Throws the Problem that would stop it. */
export async function sceneFor(protocol: Protocol, sign: Sign, show: Show): Promise<Scene> {
  const target = targetOf(protocol, sign);
  if (!target) throw new Error(`${protocol.id} shows no message`);
  return sendable(await compose(show, target, { fonts, now: ANY_TIME }));
}
