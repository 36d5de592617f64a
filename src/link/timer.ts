/** Calls back after so long, unless the function that it returns is called first. */
export type Timer = (ms: number, callback: () => void) => () => void;

export const systemTimer: Timer = (ms, callback) => {
  const handle = setTimeout(callback, ms);
  return () => clearTimeout(handle);
};

export function sleep(timer: Timer, ms: number): Promise<void> {
  return new Promise((resolve) => timer(ms, resolve));
}
