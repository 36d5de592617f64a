// What the npm scripts do. Each works on a fresh clone, and hands any further arguments to its last step.
import { buildApp, buildLibrary } from './build.js';
import { installLibraries, installRig } from './install.js';
import { runTool } from './run.js';

const [name = ''] = process.argv.splice(2, 1);
const args = process.argv.slice(2);

/** @type {Record<string, () => unknown>} */
const TASKS = {
  install: () => undefined,
  build() {
    buildApp();
    buildLibrary();
  },
  start() {
    buildApp();
    return import(new URL('../dist/cli/main.js', import.meta.url).href);
  },
  test() {
    installRig();
    buildApp();
    buildLibrary();
    runTool('vitest', 'vitest', ['run', ...args]);
  },
  bench() {
    installRig();
    buildApp();
    runTool('tsx', 'tsx', ['bench/main.ts', ...args]);
  },
};

const task = TASKS[name];
if (!task) throw new Error(`There is no task “${name}”, only ${Object.keys(TASKS).join(', ')}.`);
installLibraries();
await task();
