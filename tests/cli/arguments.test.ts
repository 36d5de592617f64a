import { expect, test } from 'vitest';
import { readArguments } from '../../src/cli/arguments.ts';

test('with no arguments it serves on the usual port, and allows nothing', () => {
  expect(readArguments([])).toEqual({ action: 'serve', port: 8417, allowed: [], origins: [] });
});

test('targets and origins add up', () => {
  const line = '--port=0 --allow tcp://a:1 --allow udp://b:2 --origin https://Signs.example/app/ --origin http://c:81';
  expect(readArguments(line.split(' '))).toMatchObject({
    port: 0,
    allowed: [{ href: 'tcp://a:1' }, { href: 'udp://b:2' }],
    origins: ['https://signs.example', 'http://c:81'],
  });
});

test.each([
  ['--help', 'help'],
  ['-h', 'help'],
  ['--version', 'version'],
  ['-v', 'version'],
])('%s asks for the %s', (flag, action) => expect(readArguments([flag]).action).toBe(action));

test.each([
  ['--prot 1', '“--prot” is not an option'],
  ['--constructor', '“--constructor” is not an option'],
  ['tcp://a:1', '“tcp://a:1” is not an option'],
  ['--port', '--port needs a value'],
  ['--allow --port 1', '--allow needs a value'],
  ['--port 65536', 'not “65536”'],
  ['--port 1e3', 'not “1e3”'],
  ['--allow a:1', '“a:1” is not a network address'],
  ['--origin *', 'not “*”'],
  ['--origin https://*.example', 'not “https://*.example”'],
  ['--origin null', 'not “null”'],
])('%s is refused', (line, cause) => expect(() => readArguments(line.split(' '))).toThrow(cause));
