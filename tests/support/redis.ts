import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, type TestContext } from 'vitest';
import { freePort, LOOPBACK } from '../../prisma/embedded/free-port.ts';
import { temporaryFolder } from './folder.ts';
import { requireTool } from './system-tools.ts';

export interface TestRedis {
  readonly url: string;
  stop(): Promise<void>;
}

const PASSWORD = 'redis-secret';

/** Starts an empty Redis with a password. It is stopped when the running test ends. */
export async function startRedis(context: TestContext): Promise<TestRedis> {
  const program = requireTool(context, 'redis');
  const port = await freePort();
  const settings = ['--bind', LOOPBACK, '--port', String(port), '--save', '', '--requirepass', PASSWORD];
  const server = spawn(program, settings, { cwd: temporaryFolder() });
  const exited = once(server, 'exit');
  async function stop() {
    server.kill('SIGKILL');
    await exited;
  }
  onTestFinished(stop);

  let log = '';
  await new Promise<void>((resolve, reject) => {
    server.stdout.on('data', (text) => (log += text).includes('Ready to accept connections') && resolve());
    void exited.then(() => reject(new Error(`Redis did not start:\n${log}`)));
  });
  return { url: `redis://:${PASSWORD}@${LOOPBACK}:${port}`, stop };
}
