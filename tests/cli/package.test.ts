// The package as somebody gets it: packed, then unpacked where only its declared dependencies can be found.
import { execFileSync, execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { ROOT } from '../../scripts/run.js';
import { pageOf, tcpPeer } from './sockets.ts';

const CONSUMER = `
import { openCodec, PROTOCOL_IDS, renderText, type Bitmap } from 'dotsign';

const bitmap: Bitmap = await renderText('欢迎', { height: 16 });
const outlined: Bitmap = await renderText('Aשלוםسلام', { height: 40 });
const { frames } = await (await openCodec('coolled')).encodeText('Hello');
const codecs = await Promise.all(PROTOCOL_IDS.map((id) => openCodec(id)));
// @ts-expect-error: the types are more than \`any\`
frames.missing;
console.log(bitmap.height, outlined.height, frames[0]?.[0], codecs.every(({ commands }) => commands.length > 0));
`;

describe.runIf(process.env.CI || fs.existsSync(join(ROOT, 'dist/lib')))('the package (needs `npm run build`)', () => {
  let home;
  const command = () => join(home, 'node_modules/dotsign', manifest.bin.dotsign);
  const env = { ...process.env, LC_ALL: 'C' };
  const node = (...args) => spawnSync(process.execPath, args, { cwd: home, env, encoding: 'utf8' });

  beforeAll(() => {
    home = fs.mkdtempSync(join(tmpdir(), 'dotsign-package-'));
    const [source, installed] = [join(home, 'source'), join(home, 'node_modules/dotsign')];
    // Without its scripts, or packing would rebuild dist/ under the other tests.
    fs.cpSync(join(ROOT, 'dist'), join(source, 'dist'), { recursive: true });
    fs.writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    execSync('npm pack --silent', { cwd: source });
    fs.mkdirSync(installed, { recursive: true });
    const tarball = join(source, `dotsign-${manifest.version}.tgz`);
    execFileSync('tar', ['-xzf', tarball, '-C', installed, '--strip-components=1']);
    for (const name of Object.keys(manifest.dependencies)) {
      fs.mkdirSync(dirname(join(home, 'node_modules', name)), { recursive: true });
      fs.symlinkSync(join(ROOT, 'node_modules', name), join(home, 'node_modules', name), 'junction');
    }
    fs.writeFileSync(join(home, 'main.mts'), CONSUMER);
  });
  afterAll(() => fs.rmSync(home, { recursive: true }));

  test('a strict TypeScript program compiles against it, and runs in Node', () => {
    const options = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
    expect(node(join(ROOT, 'node_modules/typescript/bin/tsc'), ...options, 'main.mts').stdout).toBe('');
    expect(node('main.mjs')).toMatchObject({ stderr: '', stdout: '16 40 1 true\n' });
  });

  test('it bundles for browsers, and each protocol loads on demand', async () => {
    const { output } = await build({
      root: home,
      configFile: false,
      logLevel: 'silent',
      build: { write: false, target: 'es2022', rolldownOptions: { input: join(home, 'main.mts') } },
    });
    const chunks = output.filter(({ type }) => type === 'chunk');
    expect(
      chunks
        .filter(({ isDynamicEntry }) => isDynamicEntry)
        .map(({ name }) => name)
        .join(),
    ).toContain('coolled');
    const ownCode = fs.readdirSync(join(ROOT, 'dist/lib')).filter((name) => name.endsWith('.js'));
    const importsNode = (name) => /(from |import\()"node:/.test(fs.readFileSync(join(ROOT, 'dist/lib', name), 'utf8'));
    expect(ownCode.filter(importsNode)).toEqual([]);
  });

  test('the command tells its version and usage, and what is wrong in one line', async () => {
    expect(fs.readFileSync(command(), 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
    expect(node(command(), '--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
    expect(node(command(), '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--allow') });
    const wrongFlag = 'dotsign: “--a?b” is not an option. See dotsign --help.\n';
    expect(node(command(), '--a\nb')).toMatchObject({ status: 1, stdout: '', stderr: wrongFlag });
    const port = new URL((await tcpPeer()).target).port;
    const busyPort = `dotsign: Port ${port} is already in use. Choose another with --port.\n`;
    expect(node(command(), '--port', port)).toMatchObject({ status: 1, stdout: '', stderr: busyPort });
  });

  test('the command serves the app, relays to a sign, and prints the connection', async () => {
    const peer = await tcpPeer();
    const running = spawn(process.execPath, [command(), '--port', '0', '--allow', peer.target], { env });
    onTestFinished(() => void running.kill());
    let printed = '';
    running.stdout.on('data', (text) => (printed += text));
    await expect.poll(() => printed).toContain(`Relays to ${peer.target}`);
    const url = new URL(/http:\S+/.exec(printed)[0]);
    expect(await (await fetch(url)).text()).toMatch(/<title>Dotsign[^]*<meta name="dotsign-bridge">/);

    const page = pageOf(url, peer.target);
    await page.ready;
    page.socket.send(Buffer.from('hello'));
    expect(String((await once(await peer.accepted, 'data'))[0])).toBe('hello');
    await expect.poll(() => printed).toContain(`Connected ${url.origin} to ${peer.target}`);
  });
});
