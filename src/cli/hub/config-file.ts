// From the config's bytes to its data. An error gives the line, and never quotes the file, which may hold a secret.
import { Problem } from '../../base/problem.ts';
import * as say from '../../messages/hub.ts';
import { decodeUtf8 } from './changes.ts';

export function parseConfigFile(bytes: Buffer): unknown {
  // Windows PowerShell's `>` writes UTF-16, with this mark.
  const source = bytes[0] === 0xff && bytes[1] === 0xfe ? bytes.toString('utf16le', 2) : decodeUtf8(bytes);
  try {
    return JSON.parse(source);
  } catch {
    throw new Problem('invalid', say.notJson(faultyLineIn(source.trimEnd().split('\n'))));
  }
}

/** Most of the parser's errors have no position, so this looks for the fewest lines that it refuses. */
function faultyLineIn(lines: readonly string[]): number {
  let [sound, faulty] = [0, lines.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1;
    if (beginsJson(`${lines.slice(0, middle).join('\n')}\n`)) sound = middle;
    else faulty = middle;
  }
  return faulty;
}

function beginsJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    return new RegExp(`Unexpected end of JSON|at position ${text.length}\\b`).test(String(error));
  }
}
