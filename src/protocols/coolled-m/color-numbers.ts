// A test pattern: the digits 1 to 7, each in the colour that the panel gives that number.
import { drawBitmap, type Size } from '../../raster/bitmap.ts';
import { WHITE } from '../../raster/colors.ts';
import { encodeProgram } from './program.ts';

const DIGITS = [
  '.#. ##. ##. #.# ### .## ### ',
  '##. ..# ..# #.# #.. #.. ..# ',
  '.#. .#. .#. ### ##. ### .#. ',
  '.#. #.. ..# ..# ..# #.# .#. ',
  '### ### ##. ..# ##. ### .#. ',
];
const [DIGIT_COUNT, DIGIT_WIDTH] = [7, 4];
const MAX_SCALE = 4;

export function colorNumbersProgram(panel: Size): Uint8Array {
  const fitting = Math.min(panel.width / (DIGIT_COUNT * DIGIT_WIDTH), panel.height / DIGITS.length, MAX_SCALE);
  const scale = Math.max(1, Math.floor(fitting));
  const width = DIGIT_WIDTH * scale;
  const strip = drawBitmap({ width: DIGIT_COUNT * width, height: panel.height }, (x, y) =>
    DIGITS[Math.floor(y / scale)]?.[Math.floor(x / scale)] === '#' ? WHITE : 0,
  );
  const glyphs = Array.from({ length: DIGIT_COUNT }, (_, index) => ({ width, colorNumber: index + 1 }));
  return encodeProgram({ strip, glyphs, motion: { effect: 'static', speed: 127, stay: 5 } }, panel);
}
