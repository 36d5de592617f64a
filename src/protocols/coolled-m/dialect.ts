import { t } from '../../messages/phrase.ts';
import { drawBitmap, getPixel, joinSideBySide } from '../../raster/bitmap.ts';
import { visibleColor } from '../../raster/colors.ts';
import { bitmapsOf } from '../../show/scene.ts';
import { COLOR_NAMES, colorNamed, nameOfColor } from '../coolled/bars.ts';
import { programEffects } from '../coolled/effects.ts';
import { envelope } from '../coolled/envelope.ts';
import { bytesPerColumn } from '../coolled/pixels.ts';
import type { Dialect } from '../coolled/programs/dialect.ts';
import { MAX_COLUMNS } from '../coolled/programs/program.ts';
import { dotsOf, takesStrip } from '../coolled/screens.ts';
import { checkFits } from '../limits.ts';
import { settingsOf } from '../protocol.ts';
import { commands } from './commands.ts';
import { spansOf } from './glyphs.ts';
import { decodeProgram, encodeProgram } from './program.ts';
import { settings } from './settings.ts';

const RECOLORED = {
  picture: t('This panel shows a picture in one colour.', '此屏幕只能用一种颜色显示图片。'),
  lettering: t(
    'This panel gives each column one colour, so colours that lie above each other become one.',
    '此屏幕每列只能显示一种颜色，上下不同的颜色会合并为一种。',
  ),
};

export const dialect: Dialect = {
  envelope,
  startProgram: commands.startProgram,
  readInfo: commands.readInfo,
  skipsLastAck: false,

  encodeSlot({ content, motion }, sign) {
    const strip = joinSideBySide(bitmapsOf(content));
    const text = content.kind === 'dots' ? content.text : undefined;
    const columnBytes = bytesPerColumn({ height: sign.height, colors: 'mono' });
    checkFits(strip.width * columnBytes, MAX_COLUMNS * columnBytes, text);

    const kind = text === undefined ? 'picture' : 'lettering';
    const { spans, recolored } = spansOf(
      strip,
      kind,
      takesStrip(programEffects, motion.effect) ? Infinity : sign.width,
    );
    const numbers = settingsOf(settings, sign);
    const glyphs = spans.map(({ width, color }) => ({ width, colorNumber: numbers[nameOfColor(color)] }));
    return { program: encodeProgram({ strip, glyphs, motion }, sign), notices: recolored ? [RECOLORED[kind]] : [] };
  },

  decodeSlot(program, sign) {
    const { strip, glyphs, motion } = decodeProgram(program);
    const numbers = settingsOf(settings, sign);
    const columnColors = glyphs.flatMap(({ width, colorNumber }) => {
      const name = COLOR_NAMES.find((candidate) => numbers[candidate] === colorNumber) ?? 'white';
      return Array<number>(width).fill(visibleColor(colorNamed(name), sign.colors));
    });
    const size = { width: strip.width, height: sign.height };
    const colored = drawBitmap(size, (x, y) => getPixel(strip, x, y) & (columnColors[x] ?? 0));
    return { content: dotsOf(colored, programEffects, motion.effect, sign), motion };
  },
};
