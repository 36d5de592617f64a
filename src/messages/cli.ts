import { t, type Phrase } from '../base/phrase.ts';

export const seeHelp = t('See dotsign --help.', '请参阅 dotsign --help。');
export const unknownArgument = (text: string): Phrase => t(`“${text}” is not an option.`, `“${text}”不是有效的选项。`);
export const textWithDash = t('Put -- before a text that starts with a dash.', '文字以 - 开头时，请在前面加上 --。');
export const needsValue = (flag: string): Phrase => t(`${flag} needs a value.`, `${flag} 需要一个值。`);
export const needsArgument = (name: string): Phrase => t(`<${name}> is missing.`, `缺少 <${name}>。`);
export const tooManyArguments = t('There are too many arguments.', '参数过多。');
export const noSuchTopic = t('There is no such command.', '没有该子命令。');
export const needsTarget = t('Say where the sign is, with --target.', '请用 --target 指定屏幕位置。');
export const needsOneMessage = t(
  'Give one message: a text, --file FILE, or - for standard input.',
  '请提供一项内容：文字、--file 文件，或用 - 表示标准输入。',
);
export const badValue = (name: string, text: string, expected: Phrase): Phrase =>
  t(`${name} must be ${expected.en}, not “${text}”.`, `${name} 应为${expected.zh}，而不是“${text}”。`);
export const aWholeNumber = t('a whole number', '整数');
export const writtenAs = (syntax: string): Phrase => t(`written as ${syntax}`, ` ${syntax} 的形式`);
export const notAPair = (text: string): Phrase =>
  t(`“${text}” is not written as KEY=VALUE.`, `“${text}”不是“键=值”的形式。`);
export const badOut = (path: string): Phrase =>
  t(
    `--out needs a name that ends in .png or .gif, not “${path}”.`,
    `--out 需要以 .png 或 .gif 结尾的文件名，而不是“${path}”。`,
  );
const FILE_ERRORS: Partial<Record<string, Phrase>> = {
  ENOENT: t('no such file or folder', '文件或文件夹不存在'),
  EISDIR: t('it is a folder', '这是文件夹'),
  EACCES: t('permission denied', '没有权限'),
};
export const cannotRead = (path: string, code: string): Phrase =>
  t(`Cannot read ${path}: ${FILE_ERRORS[code]?.en ?? code}.`, `无法读取 ${path}：${FILE_ERRORS[code]?.zh ?? code}。`);
export const cannotWrite = (path: string, code: string): Phrase =>
  t(`Cannot write ${path}: ${FILE_ERRORS[code]?.en ?? code}.`, `无法写入 ${path}：${FILE_ERRORS[code]?.zh ?? code}。`);

export const note = (text: Phrase): Phrase => t(`Note: ${text.en}`, `提示：${text.zh}`);
export const offered = (text: Phrase, offer: string): Phrase =>
  t(`${text.en} (--accept ${offer})`, `${text.zh}（--accept ${offer}）`);
export const goAhead = t('Go ahead? [y/N] ', '是否继续？[y/N] ');
export const needsErase = t(
  'Nothing was sent. To go ahead, add --erase.',
  '未发送任何内容。如需继续，请加上 --erase。',
);
export const retrying = t('no answer yet, trying again', '尚无应答，正在重试');
export const secondsLeft = (seconds: number): Phrase => t(`about ${seconds} s left`, `约剩 ${seconds} 秒`);
export const playing = t('Playing until Ctrl+C.', '正在播放，按 Ctrl+C 停止。');
export const notPlaying = t(
  'It stands still from now on. To keep it going, add --play.',
  '画面将保持不动。如需持续播放，请加上 --play。',
);
export const moreScreens = (count: number): Phrase =>
  t(
    `${count} more screens follow. See them all with --out FILE.gif.`,
    `还有 ${count} 屏未显示，可用 --out 文件.gif 查看全部。`,
  );
export const noFrame = t('These bytes hold no frame that can be read.', '这些字节中没有可解析的帧。');
export const sentBy = { host: t('to the sign', '发往屏幕'), sign: t('from the sign', '来自屏幕') };
export const nothingListed = t('There are none.', '无。');

export const badPort = (text: string): Phrase =>
  t(`--port needs a number from 0 to 65535, not “${text}”.`, `--port 需要 0 至 65535 的数字，而不是“${text}”。`);
export const badOrigin = (text: string): Phrase =>
  t(
    `--origin needs one site’s address, such as https://signs.example, not “${text}”.`,
    `--origin 需要一个网站的地址，例如 https://signs.example，而不是“${text}”。`,
  );
export const portBusy = (port: number): Phrase => t(`Port ${port} is already in use.`, `端口 ${port} 已被占用。`);
export const cannotListen = (port: number, code: string): Phrase =>
  t(`Cannot listen on port ${port} (${code}).`, `无法监听端口 ${port}（${code}）。`);
export const otherPort = t('Choose another with --port.', '请用 --port 选择其他端口。');
export const notBuilt = (folder: string): Phrase => t(`There is no app in ${folder}.`, `${folder} 中没有应用。`);
export const notBuiltAdvice = t('Run npm run build.', '请运行 npm run build。');

export const serving = (url: string): Phrase =>
  t(`Dotsign is at ${url} (Ctrl+C stops it)`, `Dotsign 已在 ${url} 运行（按 Ctrl+C 停止）`);
export const relaysTo = (target: string): Phrase => t(`Relays to ${target}`, `中继目标：${target}`);
export const relaysNothing = t(
  'Relays nothing. For a network sign, add --allow tcp://host:port',
  '未启用中继。如需连接网络屏幕，请加上 --allow tcp://主机:端口',
);
export const acceptsOrigin = (origin: string): Phrase => t(`Also accepts ${origin}`, `同时接受来源：${origin}`);

export const connected = (origin: string, target: string): Phrase =>
  t(`Connected ${origin} to ${target}`, `已将 ${origin} 连接到 ${target}`);
export const closed = (target: string, sent: number, received: number): Phrase =>
  t(
    `Closed ${target}: ${sent} bytes sent, ${received} received`,
    `已关闭 ${target}：发送 ${sent} 字节，接收 ${received} 字节`,
  );
export const unreachable = (target: string, code: string): Phrase =>
  t(`Cannot reach ${target} (${code})`, `无法连接 ${target}（${code}）`);
export const refusedHost = (host: string): Phrase =>
  t(`Refused a request for the host “${host}”`, `已拒绝发往主机“${host}”的请求`);
export const refusedOrigin = (origin: string): Phrase =>
  t(`Refused the origin “${origin}”: not given with --origin`, `已拒绝来源“${origin}”：未通过 --origin 指定`);
export const refusedTarget = (target: string): Phrase =>
  t(`Refused the target “${target}”: not given with --allow`, `已拒绝目标“${target}”：未通过 --allow 指定`);
export const refusedFull = (target: string, limit: number): Phrase =>
  t(`Refused ${target}: ${limit} connections are open`, `已拒绝 ${target}：已有 ${limit} 个连接`);
