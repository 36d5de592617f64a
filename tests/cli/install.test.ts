import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { needsInstall } from '../../scripts/install.js';
import { scratchFolder } from './servers.ts';

function project(installed: Record<string, string>) {
  const root = scratchFolder();
  const packages = {
    '': { version: '0.1.0' },
    'node_modules/a': { version: '1.0.0' },
    'node_modules/b': { version: '2.0.0' },
    'node_modules/for-another-system': { version: '1.0.0', optional: true },
  };
  writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages }));
  for (const [name, version] of Object.entries(installed)) {
    mkdirSync(join(root, 'node_modules', name), { recursive: true });
    writeFileSync(join(root, 'node_modules', name, 'package.json'), JSON.stringify({ version }));
  }
  return root;
}

test.each([
  ['a fresh clone', {}, true],
  ['a missing package', { a: '1.0.0' }, true],
  ['an outdated package', { a: '1.0.0', b: '1.9.0' }, true],
  ['a complete install', { a: '1.0.0', b: '2.0.0' }, false],
])('whether to install after %s', (_, installed, needed) => expect(needsInstall(project(installed))).toBe(needed));

test('a linked node_modules is left alone, even when it is incomplete', () => {
  const root = project({});
  symlinkSync(scratchFolder(), join(root, 'node_modules'), 'junction');
  expect(needsInstall(root)).toBe(false);
});
