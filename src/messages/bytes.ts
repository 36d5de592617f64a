import { t, verbatim, type Phrase } from '../base/phrase.ts';

export function outOfRange(label: Phrase, value: number | string, min: number, max: number): Phrase {
  // A program may pass a number as a string, which would look right here.
  const given = typeof value === 'string' ? t(`the text “${value}”`, `文字“${value}”`) : verbatim(String(value));
  return t(
    `${label.en} must be a whole number from ${min} to ${max}, not ${given.en}.`,
    `${label.zh}必须是 ${min} 到 ${max} 的整数，不能是 ${given.zh}。`,
  );
}
export const notAChoice = (label: Phrase, value: string | number): Phrase =>
  t(`${label.en} cannot be “${value}”.`, `${label.zh}不能是“${value}”。`);
export const wrongByteCount = (label: Phrase, count: number, min: number, max: number): Phrase =>
  count > max
    ? t(
        `${label.en} takes ${count} bytes, ${count - max} more than the ${max} allowed.`,
        `${label.zh}有 ${count} 字节，比上限 ${max} 多 ${count - max} 字节。`,
      )
    : t(
        `${label.en} needs at least ${min} bytes, and has ${count}.`,
        `${label.zh}至少需要 ${min} 字节，现有 ${count} 字节。`,
      );
export const wrongItemCount = (label: Phrase, count: number, min: number, max: number): Phrase =>
  t(
    `${label.en} takes ${min} to ${max} entries, not ${count}.`,
    `${label.zh}需要 ${min} 到 ${max} 项，现有 ${count} 项。`,
  );
export const forbiddenCharacter = (label: Phrase, character: string): Phrase =>
  t(`${label.en} cannot contain ${JSON.stringify(character)}.`, `${label.zh}不能包含 ${JSON.stringify(character)}。`);
export const notInCharset = (charset: string, characters: readonly string[]): Phrase =>
  t(`The ${charset} character set lacks: ${characters.join(' ')}`, `${charset} 字符集中没有：${characters.join(' ')}`);
export const notTextIn = (charset: string): Phrase =>
  t(`These bytes are not ${charset} text.`, `这些字节不是 ${charset} 文本。`);
export const notADateOrTime = (label: Phrase, value: string): Phrase =>
  t(
    `${label.en} is not a date or time that the sign can hold: “${value}”.`,
    `${label.zh}不是屏幕可用的日期或时间：“${value}”。`,
  );
export const endsEarly = (offset: number): Phrase =>
  t(`The data ends early, at byte ${offset}.`, `数据在第 ${offset} 字节处提前结束。`);
export const bytesLeftOver = (count: number): Phrase =>
  t(`The data is ${count} bytes longer than its layout.`, `数据比格式规定的多 ${count} 字节。`);
export const unexpectedValue = (offset: number, found: number, expected: number): Phrase =>
  t(`Byte ${offset} holds ${found} where ${expected} belongs.`, `第 ${offset} 字节应为 ${expected}，实际为 ${found}。`);
export const notDigits = (offset: number): Phrase =>
  t(`Digits were expected at byte ${offset}.`, `第 ${offset} 字节处应为数字。`);
export const notHex = (text: string): Phrase =>
  t(`“${text}” is not a pair of hexadecimal digits.`, `“${text}”不是两位十六进制数。`);
export const badEscape = t('The frame has a broken escape sequence.', '帧中的转义序列有误。');
export const badChecksum = t('The frame’s checksum is wrong.', '帧的校验和错误。');
export const badLength = t('The frame’s length does not match its content.', '帧长度与内容不符。');
export const length = t('A length or count', '长度或数量');
export const unknown = (code: number): Phrase => t(`unknown (${code})`, `未知（${code}）`);
export const yes = t('yes', '是');
export const no = t('no', '否');
export const byteCount = (count: number): Phrase => t(`${count} bytes`, `${count} 字节`);
