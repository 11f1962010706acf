import pg from 'pg';

const CONNECT_TIMEOUT_MS = 10_000;

/** Without probes, a query to a host that has lost its power would wait for ever. */
const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 10_000 };

export function connectionConfig(url: string): pg.ClientConfig {
  return { connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS, ...KEEP_ALIVE };
}

/** A lost connection fails its next query. Without a listener it would end the process instead. */
export class QuietClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    this.on('error', () => {});
  }
}

/** A process that froze while it migrated would otherwise keep all others from starting. */
const IDLE_TRANSACTION_MS = 30_000;

/** A session of its own, for locks that must last as long as it does. */
export async function openSession(url: string): Promise<pg.Client> {
  const session = new QuietClient({
    ...connectionConfig(url),
    idle_in_transaction_session_timeout: IDLE_TRANSACTION_MS,
  });
  try {
    await session.connect();
  } catch (error) {
    await session.end();
    throw error;
  }
  return session;
}
