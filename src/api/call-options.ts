// Plain JavaScript can pass anything. This names what is wrong, where it would otherwise fail deep inside a send.
import { checkType, isObject } from '../bytes/check.ts';

/** The options that any call may have. */
export function checkCallOptions(options: object): void {
  checkType('options', isObject(options), 'object');
  const { signal, onProgress, onError } = options as Record<string, unknown>;
  if (signal) checkType('signal', isObject(signal) && 'aborted' in signal, 'signal');
  for (const [name, callback] of Object.entries({ onProgress, onError }))
    if (callback) checkType(name, typeof callback === 'function', 'function');
}
