import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort, LOOPBACK } from '../../prisma/embedded/free-port.ts';

export interface RedisServer {
  readonly url: string;
  /** With `save`, it has its data again when it is started. Otherwise it is killed, and starts empty. */
  stop(options?: { save: boolean }): Promise<void>;
  start(): Promise<void>;
}

const PASSWORD = 'redis-secret';

/** Starts an empty Redis with a password, in the folder `cwd`. */
export async function launchRedis(program: string, cwd: string, more: readonly string[] = []): Promise<RedisServer> {
  const port = await freePort();
  // With a save point, however distant, it saves on SIGTERM.
  const settings = ['--bind', LOOPBACK, '--port', String(port), '--save', '86400 1', '--requirepass', PASSWORD];
  let server: ChildProcessWithoutNullStreams;
  let exited: Promise<unknown>;
  async function stop({ save } = { save: false }) {
    server.kill(save ? 'SIGTERM' : 'SIGKILL');
    await exited;
  }
  function start() {
    server = spawn(program, [...settings, ...more], { cwd });
    exited = once(server, 'exit');
    let log = '';
    return new Promise<void>((resolve, reject) => {
      server.stdout.on('data', (text) => (log += text).includes('Ready to accept connections') && resolve());
      void exited.then(() => reject(new Error(`Redis did not start:\n${log}`)));
    });
  }
  await start();
  return { url: `redis://:${PASSWORD}@${LOOPBACK}:${port}`, stop, start };
}
