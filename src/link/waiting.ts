// Timers, cancelling and taking turns.
import { Problem } from '../base/problem.ts';
import * as say from '../messages/link.ts';

/** Calls back after so long, unless the function that it returns is called first. */
export type Timer = (ms: number, callback: () => void) => () => void;

export const systemTimer: Timer = (ms, callback) => {
  const handle = setTimeout(callback, ms);
  return () => clearTimeout(handle);
};

/** Ends early, and without an error, when `signal` aborts. */
export function sleep(timer: Timer, ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      cancel();
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const cancel = timer(ms, wake);
    if (signal?.aborted) wake();
    else signal?.addEventListener('abort', wake);
  });
}

/** Lets a page paint and take input between two pieces of long work. A timer would be slowed in a hidden tab. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

export const ignore = (): void => undefined;

export function cancelled(): Problem {
  return new Problem('cancelled', say.cancelled);
}

/** Rejects as soon as the signal aborts: with its reason if that is a Problem, and otherwise as cancelled. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason instanceof Problem ? signal.reason : cancelled());
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** For device calls that may stay pending for ever. */
export function within<T>(work: Promise<T>, timer: Timer, ms: number, tooLate: () => Problem): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = timer(ms, () => reject(tooLate()));
    void work.finally(cancel).then(resolve, reject);
  });
}

/** Runs jobs one at a time, in order. One that fails does not stop the next. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve();
  readonly #unfinished = new Set<AbortController>();

  /** The job's own signal aborts with `signal`, or with `cancel`. A job that is still waiting then rejects at once. */
  async run<T>(job: (signal: AbortSignal) => Promise<T>, signal?: AbortSignal): Promise<T> {
    // Not AbortSignal.any, which in Node 20 keeps memory for as long as a long-lived source signal lives.
    const own = new AbortController();
    const abort = (): void => own.abort(cancelled());
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    this.#unfinished.add(own);
    const result = unlessAborted(this.#last, own.signal).then(() => {
      own.signal.throwIfAborted();
      return job(own.signal);
    });
    this.#last = Promise.allSettled([this.#last, result]).then(ignore);
    try {
      return await result;
    } finally {
      this.#unfinished.delete(own);
      signal?.removeEventListener('abort', abort);
    }
  }

  /** Aborts the job that is running, and all that wait. */
  cancel(): void {
    for (const job of this.#unfinished) job.abort(cancelled());
  }
}
