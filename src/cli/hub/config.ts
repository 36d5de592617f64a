// The hub's config file, checked whole before anything connects. Secrets come from the environment.
import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { dirname, resolve } from 'node:path';
import { Problem } from '../../base/problem.ts';
import { isObject } from '../../bytes/check.ts';
import { isSameBoard } from '../../device/group.ts';
import { cannotRead } from '../../messages/cli.ts';
import * as say from '../../messages/hub.ts';
import { errorCode } from '../../transports/node/network.ts';
import { urlOf } from '../../transports/target.ts';
import { parseConfigFile } from './config-file.ts';
import { blaming, faultAt, flag, mustBe, Section, text, whole } from './section.ts';
import { readSign, type SignConfig } from './sign-config.ts';

export interface MqttConfig {
  readonly url: string;
  /** The URL without a user or a password, for the log. */
  readonly label: string;
  readonly username?: string;
  readonly password?: string;
  readonly ca?: Buffer;
  /** Absent where Home Assistant is not to be told of the signs. */
  readonly discoveryPrefix?: string;
}

export interface HttpConfig {
  readonly host: string;
  readonly port: number;
  readonly token?: string;
}

export interface HubConfig {
  readonly name: string;
  readonly mqtt?: MqttConfig;
  readonly http?: HttpConfig;
  readonly signs: readonly SignConfig[];
}

const PASSWORD = 'DOTSIGN_MQTT_PASSWORD';
const TOKEN = 'DOTSIGN_HTTP_TOKEN';
/** One level of a topic, and one segment of a URL. */
const NAME = /^(?!\.\.?$)[^/+#\p{C}]{1,100}$/u;
/** The hub's own topics have these where a sign's name would be. */
const RESERVED_NAMES = ['value', 'hub'];

export const isLoopback = (host: string): boolean => /^(localhost|::1|127(\.\d+){3})$/.test(host);

/** Throws a WrongCall that names the key. Paths in the file are relative to it. */
export async function readConfig(file: string, env: NodeJS.ProcessEnv): Promise<HubConfig> {
  const read = (path: string): Buffer => readFile(resolve(dirname(file), path));
  const data = blaming('', () => parseConfigFile(readFile(file)));
  const config = new Section(data, '', ['name', 'mqtt', 'http', 'signs']);
  const mqtt = config.optional('mqtt', (value, path) => readMqtt(value, path, env, read));
  const http = config.optional('http', (value, path) => readHttp(value, path, env));
  const entries = config.required('signs', (value, path) => new Section(value, path));

  const signs: SignConfig[] = [];
  const byPort = new Map<string, SignConfig[]>();
  for (const name of entries.keys) {
    const sign = await entries.required(name, (value, path) => {
      if (RESERVED_NAMES.includes(name)) throw new Problem('invalid', say.reservedName);
      return readSign(topicLevel(name), value, path, read);
    });
    const sharing = byPort.get(sign.port) ?? [];
    const twin = sharing.find((other) => isSameBoard(sign, other, sign.medium));
    if (twin) throw faultAt(`${entries.pathOf(name)}.target`, say.sameBoard(twin.name));
    byPort.set(sign.port, [...sharing, sign]);
    signs.push(sign);
  }
  if (!signs[0]) throw faultAt('signs', say.noSigns);
  // A sign's name is unique on its broker, so it can stand for its hub.
  return { name: config.optional('name', topicLevel) ?? signs[0].name, mqtt, http, signs };
}

function readMqtt(value: unknown, path: string, env: NodeJS.ProcessEnv, read: (path: string) => Buffer): MqttConfig {
  if (!isObject(value)) return readMqtt({ url: brokerUrl(value).href }, path, env, read);
  if ('password' in value) throw faultAt(`${path}.password`, say.useEnvironment(PASSWORD));
  const mqtt = new Section(value, path, ['url', 'username', 'ca', 'homeAssistant']);
  const url = mqtt.required('url', brokerUrl);
  const username = mqtt.optional('username', text);
  const password = env[PASSWORD] || undefined;
  if (password && !username && !url.username) throw faultAt(mqtt.pathOf('username'), say.needsUser(PASSWORD));
  const isTls = ['mqtts:', 'wss:'].includes(url.protocol);
  const ca = mqtt.optional('ca', (file) => read(text(file)));
  if (ca && !isTls) throw faultAt(mqtt.pathOf('ca'), say.needsTls);
  const prefix = mqtt.optional('homeAssistant', (each) => (typeof each === 'string' ? topicLevel(each) : flag(each)));
  const discoveryPrefix = typeof prefix === 'string' ? prefix : prefix === false ? undefined : 'homeassistant';
  return { url: url.href, label: `${url.protocol}//${url.host}`, username, password, ca, discoveryPrefix };
}

function brokerUrl(value: unknown): URL {
  const url = urlOf(text(value));
  if (!url?.hostname || !/^(mqtt|ws)s?:$/.test(url.protocol)) return mustBe(say.aBrokerUrl);
  if (url.password) throw new Problem('invalid', say.useEnvironment(PASSWORD));
  return url;
}

function readHttp(value: unknown, path: string, env: NodeJS.ProcessEnv): HttpConfig {
  const port = whole(0, 0xffff);
  const token = env[TOKEN] || undefined;
  if (!isObject(value)) return { host: '127.0.0.1', port: port(value, path), token };
  if ('token' in value) throw faultAt(`${path}.token`, say.useEnvironment(TOKEN));
  const http = new Section(value, path, ['port', 'host']);
  const host = http.optional('host', text) ?? '127.0.0.1';
  if (!isLoopback(host) && !isIP(host)) throw faultAt(http.pathOf('host'), say.mustBe(say.anAddress));
  if (!isLoopback(host) && !token) throw faultAt(http.pathOf('host'), say.needsToken(TOKEN));
  return { host, port: http.required('port', port), token };
}

function topicLevel(value: unknown): string {
  return NAME.test(text(value)) ? text(value) : mustBe(say.aName);
}

function readFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Problem('invalid', cannotRead(path, errorCode(error)));
  }
}

/** The parser's own message is not passed on, since it quotes the file. */
