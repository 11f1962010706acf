// A sweep of a million points completes.
import type { Figure } from '../benchmark.ts';
import { runManyPoints } from '../many-points.ts';

export const onlyByName = true;

export async function measure(folder: string): Promise<Figure[]> {
  const { seconds, mebibytes } = runManyPoints(folder, 1_000_000);
  return [
    { name: '1,000,000 points', value: seconds, unit: 's' },
    { name: 'peak memory', value: mebibytes, unit: 'MiB' },
  ];
}
