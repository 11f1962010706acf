import pg from 'pg';

const CONNECT_TIMEOUT_MS = 10_000;

/** Without probes, a query to a host that has lost its power would wait for ever. */
const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 10_000 };

export function connectionConfig(url: string): pg.ClientConfig {
  return { connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS, ...KEEP_ALIVE };
}

/** A session of its own, for locks that must last as long as it does. */
export async function openSession(url: string): Promise<pg.Client> {
  const session = new pg.Client(connectionConfig(url));
  // A lost connection fails the next query. Without a listener it would end the process instead.
  session.on('error', () => {});
  try {
    await session.connect();
  } catch (error) {
    await session.end();
    throw error;
  }
  return session;
}
