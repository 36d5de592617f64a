// Firmware that strays from its document: a virtual sign whose replies are changed inside a sound envelope.
import { equal, isSame } from '../../src/base/equality.ts';
import { concat } from '../../src/bytes/bytes.ts';
import { decodeLeniently, encode } from '../../src/bytes/field.ts';
import { unknownValue } from '../../src/bytes/unknown.ts';
import { attempt, isProblem } from '../../src/base/problem.ts';
import { Framer } from '../../src/protocol/framer.ts';

/** From now on `change(body, field, command)` gives each reply's body, or nothing to leave it. Gives a tally. */
export function stray(protocol, loopback, change) {
  const { virtual, sign, medium } = loopback;
  const envelope = protocol.envelope(sign, medium);
  const tally = { changed: 0, asked: [], answers: [], envelope };
  const receive = virtual.receive.bind(virtual);
  let asked;

  function alter(frame) {
    const [heard] = new Framer(envelope, 'sign').push(frame);
    const packet = heard?.kind === 'frame' ? heard.packet : undefined;
    if (!packet || !asked.command?.reply || asked.matchReply(packet) === 'other' || envelope.refusal?.(packet))
      return frame;
    const body = change(packet.body, asked.command.reply, asked.command);
    if (!body || equal(body, packet.body)) return frame;
    // Some frames have no length of their own, so that no other body can travel in them.
    const changed = attempt(() => envelope.wrap({ ...packet, body }, 'sign'));
    const [back] = isProblem(changed) ? [] : new Framer(envelope, 'sign').push(changed);
    if (back?.kind !== 'frame' || !equal(back.packet.body, body)) return frame;
    // A short reply that equals its request cannot be told from an echo.
    if (equal(changed, asked.frame)) return frame;
    tally.changed++;
    return changed;
  }

  virtual.receive = (bytes) => receive(bytes).map(alter);
  const play = loopback.play.bind(loopback);
  loopback.play = (conversation) => {
    const noting = (next) => {
      if (!next.done && next.value.kind === 'exchange') tally.asked.push((asked = next.value));
      return next;
    };
    return play({
      next(packet) {
        if (packet) tally.answers[tally.asked.length - 1] = packet;
        return noting(conversation.next(packet));
      },
      throw: (error) => noting(conversation.throw(error)),
    });
  };
  return tally;
}

const read = (field, body) => attempt(() => decodeLeniently(field, body).value);

/** Two bytes, or a word where replies are text. A reply that ends in a file or a text has no spare bytes. */
export function withSpareBytes(body, field) {
  const longer = concat([body, body.at(-1) === 0x2c ? [0x30, 0x2c] : [0x5a, 0x5a]]);
  const [before, after] = [read(field, body), read(field, longer)];
  return isProblem(after) || isSame(before, after) ? longer : undefined;
}

/** Each way to put `unknown` in the place of one choice, flag or variant of `value`. */
export function withOneUnknown(form, value, unknown) {
  if (value === undefined) return [];
  const inside = (fields) =>
    Object.entries(fields).flatMap(([key, field]) =>
      withOneUnknown(field, value[key], unknown).map((member) => ({ ...value, [key]: member })),
    );
  if (form.kind === 'choice' || form.kind === 'flag') return [unknown];
  if (form.kind === 'optional') return withOneUnknown(form.inner, value, unknown);
  if (form.kind === 'group') return inside(form.fields);
  if (form.kind === 'variant')
    return [{ kind: unknown, bytes: new Uint8Array() }, ...inside(form.cases[value.kind]?.fields ?? {})];
  return form.kind === 'list' ? withOneUnknown(form.item, value[0], unknown).map((item) => value.with(0, item)) : [];
}

/** Bodies like this one, each with one unknown code. A field whose every code has a name gives none. */
export function withUnknownCodes(body, field) {
  const value = read(field, body);
  if (isProblem(value)) return [];
  const bodies = [];
  for (const code of [0xee, 15, 9, 7, 3]) {
    for (const [place, changed] of withOneUnknown(field.form, value, unknownValue(code)).entries()) {
      const bytes = bodies[place] ?? attempt(() => encode(field, changed));
      const back = isProblem(bytes) ? undefined : read(field, bytes);
      if (JSON.stringify(back ?? '').includes(unknownValue(code))) bodies[place] = bytes;
    }
  }
  return bodies.filter(Boolean);
}

/** Bodies like this one, each with one byte at its highest or lowest. */
export const withExtremeBytes = (body) =>
  [...body].flatMap((byte, at) => [0, 0xff].filter((end) => end !== byte).map((end) => body.with(at, end)));
