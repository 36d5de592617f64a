// Sends over a line that misbehaves at random, the same for the same seed. It needs the simulated clock.
import { Link } from '../../src/link/link.ts';
import { isSame } from '../../src/show/scene.ts';
import { VirtualTransport } from '../../src/transports/virtual.ts';
import { finish } from './clock.ts';
import { seeded } from './pictures.ts';
import { contentsOf } from './scenes.ts';

const SENDS = Number(process.env.SENDS ?? 60);

export const losesReplies = (random) => ({ reply: (bytes) => (random() < 1 / 50 ? [] : [{ bytes }]) });

export function doesEverything(random, virtual, medium) {
  const fates = [
    () => [],
    (bytes) => [{ bytes, delayMs: random() * 9000 }],
    (bytes) => [{ bytes }, { bytes, delayMs: random() * 50 }],
    (bytes) => [{ bytes: bytes.subarray(0, 5) }, { bytes: bytes.subarray(5), delayMs: 10 }],
    (bytes) => [{ bytes: bytes.with(Math.floor(random() * bytes.length), random() * 256) }],
  ];
  const fate = (bytes) => fates[Math.floor(random() * 60)]?.(bytes) ?? [{ bytes }];
  function request(bytes) {
    const objection = ['busy', 'invalid'][Math.floor(random() * 100)];
    if (objection) virtual.objectOnce(objection);
    return fate(bytes);
  }
  return { request, reply: fate, echo: medium === 'serial' };
}

/** A serial link to a virtual sign. `changes` are to what the host believes about it. */
export function connect(protocol, sign, changes = {}) {
  const card = protocol.virtualSign(sign, 'serial');
  const transport = new VirtualTransport(card, 'serial');
  return { card, transport, link: new Link(transport, protocol, { ...sign, ...changes }) };
}

export async function broadcast(protocol, sign, scene) {
  const { card, transport, link } = connect(protocol, sign, { address: protocol.addresses.broadcast });
  let replies = 0;
  transport.mischief.reply = (bytes) => (replies++, [{ bytes }]);
  const { kind } = await finish(link.send(scene));
  return { kind, replies, shown: card.display().scene };
}

/** Gives the share of sends that were confirmed, and the numbers of those that were confirmed and not shown. */
export async function sendMany(protocol, sign, medium, sceneNumbered, mischiefFrom) {
  const virtual = protocol.virtualSign(sign, medium);
  const transport = new VirtualTransport(virtual, medium, { replyMs: 10 });
  transport.mischief = mischiefFrom(seeded(7), virtual, medium);
  const link = new Link(transport, protocol, sign);
  const falselyConfirmed = [];
  let confirmed = 0;
  for (let number = 0; number < SENDS; number++) {
    const scene = sceneNumbered(number);
    const { kind } = await finish(link.send(scene));
    if (kind !== 'confirmed') continue;
    confirmed++;
    if (!isSame(contentsOf(virtual.display().scene), contentsOf(scene))) falselyConfirmed.push(number);
  }
  await link.close();
  return { share: confirmed / SENDS, falselyConfirmed };
}
