import { t, type Phrase } from './phrase.ts';

export const notText = t('This file is not text.', '此文件不是文本。');
export const notTextIn = (encoding: string): Phrase =>
  t(`This file is not text in ${encoding}.`, `此文件不是 ${encoding} 编码的文本。`);
export const saveAsUtf8 = t('If it should be, save it again as UTF-8.', '如果它应是文本，请另存为 UTF-8 编码。');
