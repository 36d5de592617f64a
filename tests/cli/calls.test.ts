import { expect, test } from 'vitest';
import { describeWithRig } from '../rig/index.ts';
import { onLoopback, onPty } from '../rig/node.ts';
import { protocolOf, protocols } from '../support/cable.ts';
import { signOf } from '../support/scenes.ts';
import { describeCommand, dotsign } from './command.ts';

const jsonOf = async (line) => JSON.parse((await dotsign(`${line} --json`)).stdout);

describeCommand('dotsign', () => {
  test('targets and origins add up, and a target needs no flag', async () => {
    const { printed } = dotsign(
      '--port=0 --allow tcp://a:1 --allow udp://b:2 tcp://c:3 --origin https://Signs.example/app/ --origin http://c:81',
    );
    await expect.poll(() => printed.stdout).toContain('http://c:81');
    expect(printed.stdout.match(/(?<=Relays to |Also accepts ).*/g)).toEqual([
      'tcp://a:1',
      'udp://b:2',
      'tcp://c:3',
      'https://signs.example',
      'http://c:81',
    ]);
  });

  test.each(['', 'send', 'preview', 'identify', 'run', 'decode', 'list'])('%s --help has an example', async (name) => {
    expect(await dotsign(`${name} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(new RegExp(`Examples:\\n +dotsign ${name}`)),
    });
  });

  test.each([
    ['--prot 1', '“--prot” is not an option. Did you mean “--port”?'],
    ['--constructor', '“--constructor” is not an option'],
    ['send -5°C', '“-5°C” is not an option. Put -- before a text that starts with a dash.'],
    ['--port', '--port needs a value'],
    ['--port 65536', 'not “65536”'],
    ['--port 1e3', 'not “1e3”'],
    ['--allow a:1', '“a:1” is not a network address'],
    ['--origin https://*.example', 'not “https://*.example”'],
    ['--origin null', 'not “null”'],
    ['sned Hi', 'Did you mean “send”?'],
    ['send Hi', '--target'],
    ['send --target virtual:', 'Give one message'],
    ['send --target virtual: --protocol cpowr Hi', 'Did you mean “cpower”?'],
    ['send --target virtual: --size 64 Hi', '--size must be columns x rows'],
    ['send --target virtual: --color red Hi', 'not “red”'],
    ['send --target virtual: --effect lefft Hi', 'Did you mean “left”?'],
    ['send --target virtual: --protocol cpower --set packetsize=64 Hi', 'Did you mean “packetSize”?'],
    ['send --target virtual: --file no-such-file', 'Cannot read no-such-file'],
    ['send --target virtual: --value free {free}', 'NAME=VALUE, not “free”'],
    ['send --target virtual: --value a/b=1 Hi', 'cannot name a value'],
    ['preview --out a.jpg Hi', '.png or .gif'],
    ['run --target virtual:', '<command> is missing'],
    ['run --target virtual: setBrightness level=high', 'level must be written as 0..255'],
    ['run --target virtual: setBrightness level=300', 'from 0 to 255'],
    ['identify --target tcp://127.0.0.1:9', 'Only a serial port'],
    ['decode 0g', '0g'],
    ['list port', 'Did you mean “ports”?'],
  ])('%s is a wrong call', async (line, cause) => {
    const { status, stdout, stderr } = await dotsign(line);
    expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
    expect(stderr).toContain(cause);
  });

  test('a wrong call is JSON too, and Chinese where the locale is', async () => {
    const { status, stdout } = await dotsign('send --json Hi', [], { env: { LC_ALL: 'zh_CN.UTF-8' } });
    expect([status, JSON.parse(stdout)]).toMatchObject([
      2,
      { outcome: 'failed', notices: [], error: expect.stringContaining('屏幕') },
    ]);
  });

  test('run sets a clock and reads it back', async () => {
    const protocol = protocolOf('cpower');
    const flags = `--protocol cpower --target ${(await onLoopback(protocol.virtualSign(signOf(protocol), 'tcp'))).target}`;
    expect(await jsonOf(`run ${flags} setTime now=2031-05-06T07:08:09`)).toMatchObject({ outcome: 'confirmed' });
    expect((await dotsign(`run ${flags} readTime`)).stdout).toMatch(/^Confirmed.*2031-05-06.07:08:09/s);
  });

  test('decode names a frame, and fails on bytes that are none', async () => {
    expect(await jsonOf('decode --protocol coolled 01 00 02 06 08 40 03')).toMatchObject({
      frames: [{ protocol: 'coolled', from: 'host', command: 'setBrightness', fields: { level: 64 } }],
    });
    expect(await dotsign('decode --protocol coolled eeee')).toMatchObject({ status: 1 });
  });

  test('list gives the protocols, and each command with its fields', async () => {
    expect((await jsonOf('list')).protocols.map(({ id }) => id)).toEqual(protocols.map(({ id }) => id));
    expect((await dotsign('list commands --protocol coolled')).stdout).toMatch(/setBrightness .* level=0\.\.255\n/);
  });

  describeWithRig('on a cable', () => {
    test('identify finds a board, and prints the call that sends to it', async () => {
      const protocol = protocolOf('cpower');
      const { target } = await onPty({ sign: protocol.virtualSign(signOf(protocol), 'serial'), baudRate: 115_200 });
      const [found, call] = (await dotsign(`identify --target ${target}`)).stdout.split('\n');
      expect(found).toMatch(/^Found cpower .*115200 baud/);
      expect(await dotsign(call.replace('dotsign', ''))).toMatchObject({
        status: 0,
        stdout: 'Confirmed by the sign.\n',
      });
    });
  });
});
