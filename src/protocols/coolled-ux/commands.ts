import type { Field } from '../../bytes/field.ts';
import { offsetBy, u16be, u8 } from '../../bytes/scalars.ts';
import { blob } from '../../bytes/strings.ts';
import { ignoredRest, reserved, struct } from '../../bytes/struct.ts';
import { time } from '../../bytes/times.ts';
import { number } from '../../bytes/values.ts';
import { groups, labels } from '../../messages/commands.ts';
import { unknownCode } from '../../messages/link.ts';
import { t } from '../../messages/phrase.ts';
import type { Size } from '../../raster/bitmap.ts';
import { command } from '../command.ts';
import { infoDeclaration, sharedCommands, startDeclaration } from '../coolled/programs/commands.ts';

const [UNKNOWN_INFO_BYTES, SIZE_BYTES] = [19, 4];

const toldSize = struct({
  _: reserved(UNKNOWN_INFO_BYTES),
  width: number(u16be, labels.width),
  height: number(u16be, labels.height),
});

/** One panel's answer had its size here, and another's ended sooner. */
const sizeIfTold: Field<Size | undefined> = {
  form: { kind: 'optional', inner: toldSize.form },
  read: (reader) => (reader.remaining >= UNKNOWN_INFO_BYTES + SIZE_BYTES ? toldSize.read(reader) : undefined),
  write(writer, size) {
    if (size) toldSize.write(writer, size);
  },
};

const plays = number(u8, t('Times shown', '播放次数'));

/** A start that does not say is shown once in each round of the slots. */
const showCount: Field<number | undefined> = { ...plays, write: (writer, count = 1) => plays.write(writer, count) };

export const commands = {
  ...sharedCommands,
  startProgram: command({ ...startDeclaration, request: { ...startDeclaration.request, showCount } }),
  readInfo: command({ ...infoDeclaration, reply: { ...infoDeclaration.reply, size: sizeIfTold, _rest: ignoredRest } }),
  setClock: command({
    code: 0x09,
    name: t('Set the clock', '设置时钟'),
    group: groups.clock,
    request: {
      time: time(labels.time, {
        year: offsetBy(u8, 2000),
        month: u8,
        day: u8,
        weekdayFromMonday: u8,
        hour: u8,
        minute: u8,
        second: u8,
      }),
    },
    // No answer was ever captured: it may be an echo, a status or nothing.
    reply: { answer: blob(labels.result) },
    replyOptional: true,
    refusal: ({ answer: [status, ...more] }) =>
      status && more.length === 0 ? { cause: unknownCode(status) } : undefined,
  }),
};
