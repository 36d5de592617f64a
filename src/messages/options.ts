// What a program, or a command line, has got wrong.
import { t, type Phrase } from '../base/phrase.ts';

const MAX_LISTED = 24;

export const types = {
  number: t('a number', '数字'),
  flag: t('true or false', ' true 或 false'),
  text: t('a string', '字符串'),
  bytes: t('a Uint8Array', ' Uint8Array'),
  list: t('a list', '列表'),
  object: t('an object', '对象'),
  function: t('a function', '函数'),
  date: t('a Date', ' Date'),
  signal: t('an AbortSignal', ' AbortSignal'),
};

export const missing = (name: string): Phrase => t(`“${name}” is missing.`, `缺少“${name}”。`);
export const wrongType = (name: string, type: Phrase): Phrase =>
  t(`“${name}” must be ${type.en}.`, `“${name}”必须是${type.zh}。`);
export const unknown = (what: string, name: string): Phrase =>
  t(`Unknown ${what} “${name}”.`, `未知的 ${what}：“${name}”。`);
export const didYouMean = (name: string): Phrase => t(`Did you mean “${name}”?`, `是否想输入“${name}”？`);
export function oneOf(names: readonly string[]): Phrase {
  const listed = [...names.slice(0, MAX_LISTED), ...(names.length > MAX_LISTED ? ['…'] : [])];
  if (names.length === 0) return t('There are none.', '没有可用的选项。');
  return t(`Choose from: ${listed.join(', ')}.`, `可选：${listed.join('、')}。`);
}

export const needsProtocol = t('Say which protocol the sign speaks.', '请指定屏幕使用的协议。');
export const nameSaysNothing = (name: string): Phrase =>
  t(`The name “${name}” does not tell which protocol the sign speaks.`, `无法从名称“${name}”判断屏幕的协议。`);
export const wrongPixelCount = (width: number, height: number, count: number): Phrase =>
  t(
    `A bitmap of ${width}x${height} needs ${width * height} pixels, and this one has ${count}.`,
    `${width}x${height} 的位图需要 ${width * height} 个像素，而此位图有 ${count} 个。`,
  );
export const notContent = t(
  'What to show must be a text, a bitmap, or a file as a Uint8Array or a Blob.',
  '显示内容必须是文字、位图，或 Uint8Array、Blob 形式的文件。',
);
export const nothingToShow = {
  font: t(
    'This is a font, not something to show. Give it as the font of a text.',
    '这是字体文件，不是显示内容。请将它用作文字的字体。',
  ),
  backup: t(
    'This is a backup of a whole library. Export one show from it.',
    '这是整个资料库的备份。请从中导出单个节目。',
  ),
};
export const needsErase = t(
  'Nothing was sent. To go ahead, pass erase: true.',
  '未发送任何内容。如需继续，请传入 erase: true。',
);
export const closed = t('This sign has been closed. Connect again.', '该屏幕的连接已关闭，请重新连接。');
export const identifyNeedsSerial = t('Only a serial port can be searched.', '只能在串口上识别控制卡。');
export const badBrowserTarget = t(
  'In a browser, a target is a SerialPort, a BluetoothDevice, an HIDDevice or “virtual:”.',
  '在浏览器中，目标必须是 SerialPort、BluetoothDevice、HIDDevice 或“virtual:”。',
);
export const wiringNeedsDots = t(
  'This sign shows only its own font, which cannot be inverted or mirrored.',
  '此屏幕只使用自带字库，无法反色或镜像。',
);
