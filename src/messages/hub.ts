// `dotsign hub`: its config, its log and its refusals.
import { t, type Phrase } from '../base/phrase.ts';

export const inConfig = t('The config cannot be used.', '配置文件无法使用。');
export const atKey = (path: string, reason: Phrase): Phrase =>
  t(`In the config, ${path}: ${reason.en}`, `配置项 ${path}：${reason.zh}`);
export const notJson = (line: number): Phrase =>
  t(`It is not valid JSON, in line ${line}.`, `第 ${line} 行不是有效的 JSON。`);
export const missing = t('It is missing.', '缺少此项。');
export const mustBe = (what: Phrase): Phrase => t(`It must be ${what.en}.`, `应为${what.zh}。`);
export const aName = t('a name of up to 100 characters, without /, + or #', '不超过 100 个字符且不含 /、+、# 的名称');
export const aBrokerUrl = t(
  'an mqtt://, mqtts://, ws:// or wss:// address',
  ' mqtt://、mqtts://、ws:// 或 wss:// 地址',
);
export const anAddress = t('one of this computer’s IP addresses, or 0.0.0.0', '本机的 IP 地址或 0.0.0.0');
export const reservedName = t(
  'The hub’s own topics use this name. Choose another.',
  '此名称已被中枢自身的主题占用，请换一个。',
);
export const noSigns = t('It must hold at least one sign.', '至少需要一块屏幕。');
export const sameBoard = (other: string): Phrase =>
  t(`“${other}” has the same target and address.`, `“${other}”使用了相同的目标和地址。`);
export const textOrShow = t('Give “text” or “show”, not both.', '“text”和“show”只能二选一。');
export const useEnvironment = (variable: string): Phrase =>
  t(
    `Keep this secret out of the file, and set the environment variable ${variable}.`,
    `请不要把密钥写入文件，改用环境变量 ${variable}。`,
  );
export const needsUser = (variable: string): Phrase =>
  t(`${variable} is set, and a password needs a user name.`, `已设置 ${variable}，使用密码时必须提供用户名。`);
export const needsTls = t('It needs an mqtts:// or wss:// address.', '此项需要 mqtts:// 或 wss:// 地址。');
export const needsToken = (variable: string): Phrase =>
  t(
    `Listening beyond loopback needs a token, in the environment variable ${variable}.`,
    `监听本机以外的地址需要令牌，请设置环境变量 ${variable}。`,
  );
export const offered = (offer: string): Phrase =>
  t(
    `To allow it, add "accept": ["${offer}"] to the sign’s config.`,
    `如需允许，请在该屏幕的配置中加入 "accept": ["${offer}"]。`,
  );
export const needsAccept = offered('wear-flash');
export const needsErase = t(
  'Nothing was sent. To go ahead, add "erase": true to the sign’s config.',
  '未发送任何内容。如需继续，请在该屏幕的配置中加入 "erase": true。',
);
export const otherPort = t('Choose another with the config’s “http”.', '请在配置的“http”中选择其他端口。');

export const tooLarge = t('The payload is larger than 64 kB.', '数据超过 64 kB。');
export const notUtf8 = t('It is not UTF-8 text.', '内容不是 UTF-8 文字。');
export const tooLong = (length: number, limit: number): Phrase =>
  t(`The text has ${length} characters, and may have ${limit}.`, `文字有 ${length} 个字符，最多允许 ${limit} 个。`);
export const badBrightness = t('Brightness must be a whole number from 0 to 100.', '亮度应为 0 到 100 的整数。');
export const noBrightness = t('This kind of sign has no brightness to set.', '此类屏幕不能设置亮度。');
export const unknownSign = (name: string): Phrase =>
  t(`This hub has no sign called “${name}”.`, `此中枢没有名为“${name}”的屏幕。`);
export const unknownValue = (name: string): Phrase =>
  t(`There is no value called “${name}” here.`, `这里没有名为“${name}”的数值。`);
export const noRoute = t('There is no such path. GET /signs lists the signs.', '没有此路径。GET /signs 可列出屏幕。');
export const onlyMethod = (method: string): Phrase => t(`This path takes only ${method}.`, `此路径只接受 ${method}。`);
export const foreignOrigin = t('A page of another origin may not use the hub.', '其他来源的网页不能使用此中枢。');
export const wrongToken = t(
  'Send the hub’s token as “Authorization: Bearer …”.',
  '请以“Authorization: Bearer …”发送中枢的令牌。',
);

export const started = (name: string, count: number): Phrase =>
  t(
    `Hub “${name}” has started, with ${count} ${count === 1 ? 'sign' : 'signs'}.`,
    `中枢“${name}”已启动，共 ${count} 块屏幕。`,
  );
export const stopped = t('The hub has stopped.', '中枢已停止。');
export const listening = (origin: string): Phrase => t(`HTTP is at ${origin}`, `HTTP 地址：${origin}`);
export const brokerConnected = (broker: string): Phrase => t(`Connected to ${broker}`, `已连接 ${broker}`);
export const brokerLost = (broker: string): Phrase =>
  t(`${broker} closed the connection. Trying again.`, `${broker} 已断开连接，正在重试。`);
export const brokerFailed = (broker: string, detail: string): Phrase =>
  t(`No connection to ${broker} (${detail}). Trying again.`, `无法连接 ${broker}（${detail}），正在重试。`);
export const loginRefused = (broker: string): Phrase =>
  t(`${broker} refused the user name or the password. Trying again.`, `${broker} 拒绝了用户名或密码，正在重试。`);
export const cannotSubscribe = (topics: string): Phrase =>
  t(`The broker does not allow subscribing to ${topics}`, `代理不允许订阅 ${topics}`);
export const about = (sign: string, line: Phrase): Phrase => t(`${sign}: ${line.en}`, `${sign}：${line.zh}`);
export const failed = (cause: Phrase): Phrase => t(`Failed. ${cause.en}`, `失败。${cause.zh}`);
export const refused = (cause: Phrase): Phrase => t(`Refused a change. ${cause.en}`, `已拒绝一项更改。${cause.zh}`);

/** In Home Assistant. */
export const entities = {
  outcome: t('Outcome', '发送结果'),
  text: t('Text', '文字'),
  brightness: t('Brightness', '亮度'),
};
