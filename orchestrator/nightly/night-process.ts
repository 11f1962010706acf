// A scheduled run is a process of its own. No cache outlives a night, a rebuilt simulator is picked up, and neither a
// crash nor a busy main thread can cost the scheduler its lock.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Tells `rvsweep nightly` which scheduled time it runs for. */
export const NIGHT_VARIABLE = 'RVSWEEP_INTERNAL_NIGHT';

const MOST_MESSAGE_CHARACTERS = 4000;

export interface NightOutcome {
  /** Null if a signal ended it. */
  readonly status: number | null;
  /** The end of its standard error. */
  readonly messages: string;
}

/** Runs Node on `args`. When `stopped` is aborted, so is the process, and this rejects. */
export async function runNightProcess(
  args: readonly string[],
  night: string,
  stopped: AbortSignal,
): Promise<NightOutcome> {
  stopped.throwIfAborted();
  const env = { ...process.env, [NIGHT_VARIABLE]: night };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const stop = (): boolean => child.kill();
  stopped.addEventListener('abort', stop);
  let messages = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    messages = (messages + text).slice(-MOST_MESSAGE_CHARACTERS);
  });
  const [status, signal] = (await once(child, 'close')) as [number | null, string | null];
  stopped.removeEventListener('abort', stop);
  stopped.throwIfAborted();
  return { status, messages: `${messages}${signal ? `the run was ended by ${signal}` : ''}`.trim() };
}
