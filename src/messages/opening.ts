import { t, type Phrase } from './phrase.ts';

export const emptyFile = t('This file is empty.', '此文件是空的。');
export const unreadable = t('This file could not be read.', '无法读取此文件。');
export const unreadableAdvice = t(
  'It may be a folder, or have been moved since it was chosen.',
  '它可能是文件夹，或在选择之后已被移动。',
);
export const tooLarge = (megabytes: number, limit: number): Phrase =>
  t(
    `This file is too large: it has ${megabytes} MB, and the limit is ${limit} MB.`,
    `此文件过大：有 ${megabytes} MB，上限为 ${limit} MB。`,
  );
export const unknownKind = t('This is not a kind of file that Dotsign can open.', 'Dotsign 无法打开此类文件。');
export const knownKinds = t(
  'Choose a picture, a font, a text, a CSV table, captions, a .jt file, or a show or backup of Dotsign’s.',
  '请选择图片、字体、文本、CSV 表格、字幕、.jt 文件，或 Dotsign 的节目文件、备份文件。',
);
