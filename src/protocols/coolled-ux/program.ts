// A program of one block: a picture, which is also how text goes, or an animation.
import { list, variant } from '../../bytes/collections.ts';
import { u16be, u32be, u8 } from '../../bytes/scalars.ts';
import { blob } from '../../bytes/strings.ts';
import { reserved, sized } from '../../bytes/struct.ts';
import { labels } from '../../messages/commands.ts';
import { t } from '../../messages/phrase.ts';
import { frameTime } from '../coolled/animation.ts';
import { box, layer, motion, programOf } from '../coolled/programs/program.ts';

/** The box is the picture's own size, however much wider than the panel that is. */
const picture = { _: reserved(7), layer, box, motion, pixels: sized(u32be, blob(labels.data)) };

const animation = {
  _mark: reserved(u8, 1),
  _: reserved(6),
  layer,
  box,
  _gap: reserved(1),
  frameTimes: list(t('Frames', '各帧时长'), frameTime, { count: u16be }),
  pixels: blob(labels.data),
};

export const program = programOf(
  0x00,
  variant(u8, t('Block', '内容块'), {
    picture: [0x02, t('Picture', '图片'), picture],
    animation: [0x03, t('Animation', '动画'), animation],
  }),
);
