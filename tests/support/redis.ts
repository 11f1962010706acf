import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, type TestContext } from 'vitest';
import { freePort, LOOPBACK } from '../../prisma/embedded/free-port.ts';
import { temporaryFolder } from './folder.ts';
import { requireTool } from './system-tools.ts';

export interface TestRedis {
  readonly url: string;
  /** With `save`, it has its data again when it is started. Otherwise it is killed, and starts empty. */
  stop(options?: { save: boolean }): Promise<void>;
  start(): Promise<void>;
}

const PASSWORD = 'redis-secret';

/** Starts an empty Redis with a password. It is stopped when the running test ends. */
export async function startRedis(context: TestContext): Promise<TestRedis> {
  const program = requireTool(context, 'redis');
  const port = await freePort();
  const cwd = temporaryFolder();
  // With a save point, however distant, it saves on SIGTERM.
  const settings = ['--bind', LOOPBACK, '--port', String(port), '--save', '86400 1', '--requirepass', PASSWORD];
  let server: ChildProcessWithoutNullStreams;
  let exited: Promise<unknown>;
  async function stop({ save } = { save: false }) {
    server.kill(save ? 'SIGTERM' : 'SIGKILL');
    await exited;
  }
  function start() {
    server = spawn(program, settings, { cwd });
    exited = once(server, 'exit');
    let log = '';
    return new Promise<void>((resolve, reject) => {
      server.stdout.on('data', (text) => (log += text).includes('Ready to accept connections') && resolve());
      void exited.then(() => reject(new Error(`Redis did not start:\n${log}`)));
    });
  }
  onTestFinished(() => stop());
  await start();
  return { url: `redis://:${PASSWORD}@${LOOPBACK}:${port}`, stop, start };
}
