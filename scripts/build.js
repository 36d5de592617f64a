import { runTool, TO_STDERR } from './run.js';

// Vite makes a development build under any other NODE_ENV.
const OPTIONS = { ...TO_STDERR, env: { ...process.env, NODE_ENV: 'production' } };

/** @param {string[]} args @returns {void} */
function vite(...args) {
  runTool('vite', 'vite', ['build', '--logLevel', 'warn', ...args], OPTIONS);
}

/** dist/app, and dist/cli to serve it. @returns {void} */
export function buildApp() {
  console.error('Building the app…');
  vite();
  vite('--config', 'package.config.ts', '--mode', 'cli');
}

/** dist/lib. @returns {void} */
export function buildLibrary() {
  console.error('Building the library…');
  vite('--config', 'package.config.ts', '--mode', 'lib');
  runTool('typescript', 'tsc', ['--project', 'tsconfig.lib.json'], OPTIONS);
}
