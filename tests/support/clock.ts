import { afterEach, beforeEach, vi } from 'vitest';

/** Time passes only when a test lets it, so nothing waits and nothing depends on the machine's speed. */
export function useSimulatedClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
  afterEach(() => void vi.useRealTimers());
}

/** Lets simulated time pass until `promise` settles, and fails if that takes longer than the limit. */
export async function finish<T>(promise: Promise<T>, limitMs = 600_000) {
  let settled = false;
  const watched = promise.finally(() => (settled = true));
  watched.catch(() => undefined);
  const deadline = performance.now() + limitMs;
  for (await vi.advanceTimersByTimeAsync(0); !settled; await vi.advanceTimersToNextTimerAsync()) {
    if (performance.now() > deadline || vi.getTimerCount() === 0) throw new Error('It never finished');
  }
  return watched;
}
