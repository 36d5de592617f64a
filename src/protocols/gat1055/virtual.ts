import { concat } from '../../bytes/bytes.ts';
import { decode, encode } from '../../bytes/field.ts';
import { attempt, isProblem } from '../../messages/problem.ts';
import { createBitmap, paste, type Bitmap } from '../../raster/bitmap.ts';
import { decodeBmp, encodeBmp } from '../../raster/bmp.ts';
import { EMPTY_SCENE, type Scene } from '../../show/scene.ts';
import type { RequestOf } from '../command.ts';
import { toPercent } from '../effects.ts';
import { settingsOf } from '../protocol.ts';
import type { Sign } from '../sign.ts';
import { createVirtualSign, on, Rejection, type VirtualSign } from '../virtual-sign.ts';
import { commands, faultBits, LEVELS } from './commands.ts';
import { ANY_ADDRESS, envelope } from './envelope.ts';
import { PLAYLIST_FILE, SCREENSHOT_FILE } from './file-commands.ts';
import { decodePlayList, type ListWindow } from './play-list.ts';
import { decodeProject, playProject, playWindows, type Project } from './player.ts';
import { projectFile } from './project.ts';
import { RESULT, result } from './results.ts';
import { picturePath, settings } from './settings.ts';

const DONE = { status: RESULT.ok };
const REFUSALS = { unknown: RESULT.unknownType, invalid: RESULT.badData, busy: RESULT.damaged };
const DISK_MB = 256;

export function createTrafficSign(sign: Sign): VirtualSign {
  const chosen = settingsOf(settings, sign);
  const address = sign.address === ANY_ADDRESS ? 1 : sign.address;
  const files = new Map<string, Uint8Array>();
  const unfinished = new Map<string, Uint8Array>();
  let playing: ListWindow[] | Project = [];
  let brightness: RequestOf<typeof commands.setBrightness> = { mode: 'manual', level: LEVELS.max };
  let clock = '2000-01-01T00:00:00';
  let restarted = clock;
  let isOn = true;

  function stored(name: string): Uint8Array {
    const file = files.get(name);
    if (!file) throw new Rejection();
    return file;
  }

  function pictureNamed(name: string): Bitmap | undefined {
    const bitmap = attempt(() => decodeBmp(files.get(picturePath(chosen, name)) ?? new Uint8Array()));
    return isProblem(bitmap) ? undefined : bitmap;
  }

  function scene(): Scene {
    const player = { pictureNamed, slowestSpeed: chosen.slowestSpeed };
    return Array.isArray(playing) ? playWindows(playing, player) : playProject(playing, player);
  }

  /** It has no fonts, so only pictures appear. */
  function screenshot(): Uint8Array {
    const screen = createBitmap(sign.width, sign.height);
    for (const { box, content } of (isOn ? scene() : EMPTY_SCENE).pages[0]?.zones ?? []) {
      if (content.kind === 'dots' && content.bitmaps[0]) paste(screen, content.bitmaps[0], box.x, box.y);
    }
    return encodeBmp(screen);
  }

  function write({ name, offset, data }: RequestOf<typeof commands.uploadBlock>): void {
    // A last block comes again, to a finished file, when its acknowledgement was lost.
    const finished = files.get(name)?.length === offset + data.length ? files.get(name) : undefined;
    const earlier = unfinished.get(name) ?? finished ?? new Uint8Array();
    if (offset > earlier.length) throw new Rejection();
    const file = concat([earlier.subarray(0, offset), data]);
    if (offset === 0) files.delete(name);
    unfinished.set(name, file);
    if (data.length >= chosen.blockSize) return;
    unfinished.delete(name);
    if (name === PLAYLIST_FILE) playing = decodePlayList(file, sign);
    files.set(name, file);
  }

  function restart(): void {
    unfinished.clear();
    restarted = clock;
  }

  /** For the commands that change something and only say so. */
  const doing =
    <Request>(act: (values: Request) => unknown) =>
    (values: Request) => {
      act(values);
      return { ...DONE, details: '' };
    };

  const handlers = [
    on(commands.readFaults, () => ({ faults: decode(faultBits, new Uint8Array(2)) })),
    on(
      commands.switchDisplay,
      doing((times) => (isOn = times.off.kind !== 'now' && (isOn || times.on.kind === 'now'))),
    ),
    on(
      commands.setBrightness,
      doing((values) => (brightness = values)),
    ),
    on(
      commands.setBrightnessMode,
      doing(({ mode }) => (brightness.mode = mode)),
    ),
    on(
      commands.setColorBrightness,
      doing(({ red, green, blue }) => (brightness.level = Math.max(red, green, blue))),
    ),
    on(commands.readBrightness, () => brightness),
    on(
      commands.setClock,
      doing((values) => (clock = values.clock)),
    ),
    on(commands.readClock, () => ({ clock })),
    on(commands.restart, doing(restart)),
    on(commands.readStatus, () => ({
      ...{ major: 1, minor: 0, built: '2000-01-01', restarted, disk: DISK_MB, free: DISK_MB },
      width: sign.width,
      height: sign.height,
      primaries: sign.colors === 'mono' ? 1 : sign.colors === 'rg' ? 2 : 3,
      depth: sign.colors === 'full' ? 8 : 1,
    })),
    on(commands.readCurrentItem, () => {
      const item = Array.isArray(playing) ? playing[0]?.items[0] : undefined;
      const { stay = 0, type = 0, speed = 0, markup = '' } = item ?? {};
      return { index: 0, stay, transition: type, speed, markup };
    }),
    on(
      commands.showPlaylist,
      doing(({ playlist }) => {
        const name = projectFile(playlist);
        const isJson = chosen.dialect === 'json';
        playing = isJson ? decodeProject(stored(name)) : decodePlayList(stored(name.replace('json', 'lst')), sign);
      }),
    ),
    on(commands.uploadBlock, doing(write)),
    on(commands.downloadBlock, ({ name, offset }) => {
      if (name === SCREENSHOT_FILE && offset === 0) files.set(name, screenshot());
      return { data: stored(name).subarray(offset, offset + chosen.blockSize) };
    }),
    on(commands.listFiles, ({ folder }) => {
      const names = [...files.keys()].filter((name) => name.startsWith(folder));
      return { ...DONE, details: names.join('\n').slice(0, chosen.blockSize) };
    }),
    on(
      commands.deleteFile,
      doing(({ name }) => {
        if (!files.delete(name)) throw new Rejection();
      }),
    ),
  ];

  return createVirtualSign({
    envelope,
    handlers,
    hears: (to) => (to === address || to === ANY_ADDRESS ? 'answers' : 'ignores'),
    replyHeader: () => ({ address }),
    refuse: (_, objection) => ({ body: encode(result.field, REFUSALS[objection]) }),
    restart,
    // Its lowest level is dim, not dark.
    display: () => ({ scene: scene(), on: isOn, brightness: Math.max(1, toPercent(brightness.level, LEVELS)) }),
  });
}
