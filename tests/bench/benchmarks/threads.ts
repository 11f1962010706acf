// Two threads against one on a long sweep: whole runs of the command, with the embedded Postgres.
import type { Figure } from '../benchmark.ts';
import { growSweep, sweepShapes } from '../long-sweep.ts';
import { makeStore, timeCli } from '../time-command.ts';

const LONG_SECONDS = 60;

export async function measure(folder: string): Promise<Figure[]> {
  const timeOn = (threads: number) => timeCli(folder, ['run', 'sweep.yaml', '--fresh', '--threads', String(threads)]);
  makeStore(folder);
  return sweepShapes.flatMap((shape) => {
    const { title } = shape;
    const { points, seconds: one } = growSweep(folder, shape, LONG_SECONDS, () => timeOn(1));
    const two = timeOn(2);
    return [
      { name: `${title}: one thread (${points} points)`, value: one, unit: 's' },
      { name: `${title}: two threads`, value: two, unit: 's' },
      { name: `${title}: speedup`, value: one / two, unit: '×', atLeast: 1.7 },
    ];
  });
}
