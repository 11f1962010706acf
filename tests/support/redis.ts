import { onTestFinished, type TestContext } from 'vitest';
import { temporaryFolder } from './folder.ts';
import { launchRedis, type RedisServer } from './redis-server.ts';
import { requireTool } from './system-tools.ts';

/** Starts an empty Redis with a password. It is stopped when the running test ends. */
export async function startRedis(context: TestContext): Promise<RedisServer> {
  const server = await launchRedis(requireTool(context, 'redis'), temporaryFolder());
  onTestFinished(() => server.stop());
  return server;
}
