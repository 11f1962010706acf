import { Prisma } from '../generated/client.ts';
import type { Queries } from '../open-store.ts';

export interface TimedBatch {
  readonly points: number;
  readonly milliseconds: number;
}

/** An execution's latest batch, and the latest that was at least twice or at most half its size. */
export interface Pace extends TimedBatch {
  readonly otherPoints: number | null;
  readonly otherMilliseconds: number | null;
}

export async function recordPace(
  database: Queries,
  execution: string,
  workloadHash: string,
  { points, milliseconds }: TimedBatch,
): Promise<void> {
  const differs = Prisma.sql`greatest(old.points, excluded.points) >= 2 * least(old.points, excluded.points)`;
  await database.$executeRaw`
    INSERT INTO "Pace" AS old (execution, "workloadHash", points, milliseconds)
    VALUES (${execution}::uuid, ${workloadHash}::uuid, ${points}, ${milliseconds})
    ON CONFLICT (execution) DO UPDATE
    SET points = excluded.points, milliseconds = excluded.milliseconds,
        "otherPoints" = CASE WHEN ${differs} THEN old.points ELSE old."otherPoints" END,
        "otherMilliseconds" = CASE WHEN ${differs} THEN old.milliseconds ELSE old."otherMilliseconds" END`;
}

/** The Pace of a row with an `execution` and a `workloadHash`. Until it has one, the workload's slowest stands in. */
export const paceOfGroup = Prisma.sql`
  SELECT to_json(pace) FROM "Pace" pace WHERE pace."workloadHash" = waiting."workloadHash"
  ORDER BY pace.execution = waiting.execution DESC, pace.milliseconds / pace.points DESC LIMIT 1`;
