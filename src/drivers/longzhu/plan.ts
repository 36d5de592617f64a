// A scene as files to store. The sign has one effect, speed, stay and text colour for them all.
import { isSame } from '../../base/equality.ts';
import { t, type Phrase } from '../../base/phrase.ts';
import { Problem } from '../../base/problem.ts';
import { charset } from '../../bytes/charset.ts';
import { gb2312 } from '../../bytes/charset-chinese.ts';
import { stayShortened, tooManyScreenfuls } from '../../messages/windows.ts';
import { fromPercent } from '../../protocol/effects.ts';
import { settingsOf } from '../../protocol/protocol.ts';
import { checkZones } from '../../protocol/scene-layout.ts';
import type { Sign } from '../../protocol/sign.ts';
import { boundsOf, crop, type Bitmap, type Color, type Frame } from '../../raster/bitmap.ts';
import { smallestBmp } from '../../raster/bmp.ts';
import { encodeGif } from '../../raster/gif.ts';
import { paletteOf } from '../../raster/palette.ts';
import { textOf } from '../../show/lettering.ts';
import { bitmapsOf, onlyZone, type Scene, type SceneZone } from '../../show/scene.ts';
import { zonesOf } from '../../show/show.ts';
import { settings } from './settings.ts';
import { LEVELS, type Controls } from './setup-commands.ts';
import { checkFileFits, type StoredFile } from './transfer.ts';

/** The document names no limit but memory. */
export const MAX_FILES = 255;

const say = {
  oneMovement: t(
    'On this sign every page takes the first page’s effect, speed and time.',
    '此屏幕的所有页面共用一种效果、速度和停留时间，因此使用第一页的设置。',
  ),
  oneTextColor: t(
    'This sign has one colour for all its text, so the first is used.',
    '此屏幕的文字只有一种颜色，因此使用第一种。',
  ),
  textFillsScreen: t(
    'In this sign’s own font, the text takes the whole sign.',
    '使用此屏幕自带字体时，文字总是占用整个屏幕。',
  ),
  noGif: t('This sign cannot play an animation. Use a still picture.', '此屏幕无法播放动画。请使用静止图片。'),
  noPictures: t('This sign cannot read the kind of picture that is set for it.', '此屏幕无法读取所设置的图片格式。'),
  useBoardFont: t('Use its own font, or change the picture setting.', '请改用屏幕内置字体，或更改图片格式设置。'),
};

/** A TXT file has no directives, but a control character could end it. */
export const textCharset = charset(gb2312.name, {
  ...gb2312,
  has: (character) => !/[^\P{Cc}\r\n]/u.test(character) && gb2312.missing(character).length === 0,
});

export interface Formats {
  readonly bmp: boolean;
  readonly gif: boolean;
}

export interface FilePlan {
  readonly files: readonly StoredFile[];
  readonly controls: Partial<Controls>;
  readonly textColor: Color | undefined;
  readonly notices: readonly Phrase[];
}

export function planOf(scene: Scene, sign: Sign, readable: Formats): FilePlan {
  checkZones(scene, sign, 1);
  const { pictures, trueColor, packetSize } = settingsOf(settings, sign);
  const [bmp, gif] = [readable.bmp && pictures !== 'gif', readable.gif && pictures !== 'bmp'];

  function animation(frames: readonly Frame[]): StoredFile {
    if (!gif) throw new Problem('invalid', say.noGif);
    return { type: 'gif', bytes: encodeGif(frames) };
  }

  function picture(bitmap: Bitmap, ms: number): StoredFile {
    if (!bmp && !gif) throw new Problem('invalid', say.noPictures, say.useBoardFont);
    const asGif = gif && (!bmp || paletteOf([bitmap], 256)) ? animation([{ bitmap, ms }]) : undefined;
    const bytes = smallestBmp(bitmap, trueColor ? [24] : undefined);
    return asGif && (!bmp || asGif.bytes.length < bytes.length) ? asGif : { type: 'bmp', bytes };
  }

  function filesOf({ box, content }: SceneZone, seconds: number): StoredFile[] {
    const screen = { ...boundsOf(sign), x: -box.x, y: -box.y };
    const onScreen = (bitmap: Bitmap): Bitmap => (isSame(boundsOf(bitmap), screen) ? bitmap : crop(bitmap, screen));
    if (content.kind === 'animation') {
      return [animation(content.frames.map(({ bitmap, ms }) => ({ bitmap: onScreen(bitmap), ms })))];
    }
    if (content.kind !== 'text')
      return bitmapsOf(content).map((bitmap) => picture(onScreen(bitmap), Math.min(seconds, LEVELS.max) * 1000));
    // A file cannot be empty.
    return [{ type: 'txt', bytes: textCharset.encode(textOf(content.runs).replace(/\r\n?|\n/g, '\r\n') || ' ') }];
  }

  const zones = zonesOf(scene);
  const files = scene.pages.flatMap((page) => page.zones.flatMap((zone) => filesOf(zone, page.seconds)));
  if (files.length > MAX_FILES) throw new Problem('invalid', tooManyScreenfuls(files.length, MAX_FILES));
  for (const { bytes } of files) checkFileFits(bytes, packetSize);

  const { effect, speed } = onlyZone(scene);
  const seconds = scene.pages[0]?.seconds ?? 0;
  const manners = scene.pages.map((page) => [page.seconds, page.zones[0]?.effect, page.zones[0]?.speed]);
  const textColors = zones.flatMap(({ content }) =>
    content.kind === 'text' ? content.runs.map((run) => run.color) : [],
  );
  const notices = [
    manners.some((manner) => !isSame(manner, manners[0])) && say.oneMovement,
    files.length > 1 && seconds > LEVELS.max && stayShortened(LEVELS.max),
    new Set(textColors).size > 1 && say.oneTextColor,
    zones.some(({ box, content }) => content.kind === 'text' && !isSame(box, boundsOf(sign))) && say.textFillsScreen,
  ];
  return {
    files,
    controls: {
      ...{ effect, speed: fromPercent(speed, LEVELS), stay: Math.min(Math.round(seconds), LEVELS.max) },
      order: 'inTurn',
      ...(textColors.length > 0 && { encoding: 'simplified' }),
    },
    textColor: sign.colors === 'mono' ? undefined : textColors[0],
    notices: notices.filter((notice) => notice !== false),
  };
}
