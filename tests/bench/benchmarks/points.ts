// How a run grows from 10,000 points to 100,000.
import type { Figure } from '../benchmark.ts';
import { runManyPoints } from '../many-points.ts';

export async function measure(folder: string): Promise<Figure[]> {
  const [few, many] = [10_000, 100_000].map((points) => runManyPoints(folder, points));
  return [
    { name: '10,000 points', value: few.seconds, unit: 's' },
    { name: '100,000 points', value: many.seconds, unit: 's' },
    { name: 'growth in time', value: many.seconds / few.seconds, unit: '×', atMost: 11 },
    { name: 'peak memory, 10,000 points', value: few.mebibytes, unit: 'MiB' },
    { name: 'peak memory, 100,000 points', value: many.mebibytes, unit: 'MiB' },
    { name: 'growth in peak memory', value: many.mebibytes / few.mebibytes, unit: '×', atMost: 2 },
  ];
}
