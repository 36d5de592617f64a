// The page's end of the composing worker. Jobs go one at a time, so that those which are no longer wanted never start.
import workerUrl from 'virtual:compose-worker';
import { Problem } from '../../base/problem.ts';
import type { ComposeRequest, TaskName, TaskResult } from '../../device/composer.ts';
import { nextTask, Queue } from '../../link/waiting.ts';
import type { Job, Reply } from './compose.ts';

const jobs = new Queue();
let worker: Worker | 'broken' | undefined;
let givenFonts = new Set<string>();

function post(job: Job): Promise<Reply | undefined> {
  return new Promise((resolve) => {
    const running = (worker ??= new Worker(workerUrl, { type: 'module' }));
    if (running === 'broken') {
      resolve(undefined);
      return;
    }
    running.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
    running.onerror = () => {
      running.terminate();
      worker = 'broken';
      resolve(undefined);
    };
    running.postMessage(job);
  });
}

/** Gives nothing where the browser cannot run the worker. */
export function inWorker<Name extends TaskName>(
  name: Name,
  request: ComposeRequest,
  fonts: readonly { readonly id: string; readonly bytes: Uint8Array }[],
  signal?: AbortSignal,
): Promise<TaskResult<Name> | undefined> {
  return jobs.run(async () => {
    const userFonts = fonts.map(({ id, bytes }) => (givenFonts.has(id) ? { id } : { id, bytes }));
    givenFonts = new Set(fonts.map(({ id }) => id));
    const reply = await post({ name, request, userFonts, fontsUrl: new URL('fonts/', document.baseURI).href });
    // Unpacking a large reply is a task's worth of work.
    await nextTask();
    if (reply && 'problem' in reply) throw new Problem(reply.problem.kind, reply.problem.reason, reply.problem.advice);
    return reply?.result as TaskResult<Name> | undefined;
  }, signal);
}
