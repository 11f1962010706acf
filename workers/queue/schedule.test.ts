import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test, type TestContext, vi } from 'vitest';
import { usePostgres } from '../../tests/support/postgres.ts';
import { startRedis } from '../../tests/support/redis.ts';
import { silentLog } from '../log.ts';
import { DEFAULT_TIMINGS } from '../timings.ts';
import { connectPostgresBackend } from './postgres-backend.ts';
import { connectRedisBackend } from './redis-backend.ts';
import { Schedule, type ScheduleContext } from './schedule.ts';

const postgres = usePostgres();
const PATIENCE = { timeout: 120_000 };

const queues = {
  async Postgres() {
    const url = await postgres.newDatabase();
    return () => connectPostgresBackend(url, 'Postgres');
  },
  async Redis(context: TestContext) {
    const { url } = await startRedis(context);
    return () => connectRedisBackend(url);
  },
};

function keep(connect: ScheduleContext['connect'], run: ScheduleContext['run'], pattern = '* * * * * *', lockMs = 500) {
  const stopping = new AbortController();
  const timings = { ...DEFAULT_TIMINGS, lockMs };
  const timetable = { pattern, tz: 'Asia/Tokyo' };
  const schedule = new Schedule({ connect, run, name: 'test', timetable, timings, log: silentLog });
  const kept = schedule.keep(stopping.signal);
  const stop = () => (stopping.abort(), kept);
  onTestFinished(stop);
  return { stop, ready: () => vi.waitUntil(() => schedule.trouble === undefined, PATIENCE) };
}

async function nextTime(connect: ScheduleContext['connect']) {
  const backend = await connect();
  const queue = backend.createQueue('test');
  const { next } = (await queue.getJobScheduler('schedule'))!;
  await queue.close();
  backend.close();
  return next!;
}

describe.each(['Postgres', 'Redis'] as const)('on %s', (kind) => {
  test('replicas share the times out between them', async (context) => {
    const connect = await queues[kind](context);
    const times: string[] = [];
    const run = async (time: string) => void times.push(time);
    const replicas = [1, 2].map(() => keep(connect, run, undefined, DEFAULT_TIMINGS.lockMs));
    await vi.waitUntil(() => times.length >= 2, PATIENCE);
    await Promise.all(replicas.map(({ stop }) => stop()));
    expect(new Set(times).size).toBe(times.length);
  });

  test('a time whose run broke off is run again', async (context) => {
    const times: string[] = [];
    keep(await queues[kind](context), async (time) => {
      if (times.push(time) === 1) throw new Error('an outage');
    });
    await vi.waitUntil(() => times.lastIndexOf(times[0]) > 0, PATIENCE);
    expect(times[0]).toMatch(/\d{13}$/);
  });

  test('a time that passed while no process was up is made up for, and a new pattern replaces the old', async (context) => {
    const connect = await queues[kind](context);
    const times: string[] = [];
    const run = async (time: string) => void times.push(time);
    const first = keep(connect, run);
    await first.ready().then(first.stop);
    const missed = await nextTime(connect);
    await vi.waitUntil(() => Date.now() > missed, PATIENCE);
    const second = keep(connect, run);
    await vi.waitUntil(() => times.some((time) => time.endsWith(String(missed))), PATIENCE).then(second.stop);

    await keep(connect, run, '0 2 1 1 *').ready();
    // Tokyo is nine hours ahead.
    expect(new Date(await nextTime(connect)).toISOString()).toMatch(/-12-31T17:00:00/);
  });
});

test('a schedule that Redis has lost is set again', async (context) => {
  const { url } = await startRedis(context);
  const times: string[] = [];
  await keep(
    () => connectRedisBackend(url),
    async (time) => void times.push(time),
  ).ready();
  const redis = new Redis(url);
  await redis.flushall();
  redis.disconnect();
  const before = times.length;
  await expect.poll(() => times.length, PATIENCE).toBeGreaterThan(before + 1);
});
