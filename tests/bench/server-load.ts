// Running totals of the work that Postgres and Redis have done.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Redis } from 'ioredis';
import { openSession } from '../../prisma/connection.ts';

export interface Load {
  /** Transactions, or commands. */
  readonly requests: number;
  readonly cpuMs: number;
}

/** Linux counts a process's time in ticks of this length. */
const TICK_MS = 10;

/** Where /proc/PID/stat has a process's user and system time, and then its dead children's, after its name. */
const TIME_FIELDS = [11, 12, 13, 14];

function cpuMsOf(pid: string): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return TIME_FIELDS.reduce((sum, at) => sum + TICK_MS * Number(fields[at]), 0);
}

/** Of the embedded server in `home`, with all its processes. It needs Linux. */
export async function postgresLoad(home: string, url: string): Promise<Load> {
  const [pid] = readFileSync(path.join(home, 'postgres/data/postmaster.pid'), 'utf8').split('\n');
  const session = await openSession(url);
  try {
    const { rows } = await session.query('SELECT sum(xact_commit + xact_rollback)::int AS count FROM pg_stat_database');
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    const living = children.flatMap((child) => {
      try {
        return cpuMsOf(child);
      } catch {
        // It has just ended, and its time is now its parent's.
        return [];
      }
    });
    return { requests: rows[0].count, cpuMs: living.reduce((sum, each) => sum + each, cpuMsOf(pid)) };
  } finally {
    await session.end();
  }
}

/** Commands within scripts are counted too. */
export async function redisLoad(url: string): Promise<Load> {
  const redis = new Redis(url);
  const info = await redis.info().finally(() => redis.disconnect());
  const field = (name: string): number => Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)![1]);
  return {
    requests: field('total_commands_processed'),
    cpuMs: 1000 * (field('used_cpu_sys') + field('used_cpu_user')),
  };
}
