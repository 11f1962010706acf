// Two threads against one on a long sweep: whole runs of the command, with the embedded Postgres.
import type { Figure } from '../benchmark.ts';
import { growSweep } from '../long-sweep.ts';
import { makeStore, timeCli } from '../time-command.ts';

const LONG_SECONDS = 60;

export async function measure(folder: string): Promise<Figure[]> {
  const timeOn = (threads: number) => timeCli(folder, ['run', 'sweep.yaml', '--fresh', '--threads', String(threads)]);
  makeStore(folder);
  const { designs, seconds: one } = growSweep(folder, LONG_SECONDS, () => timeOn(1));
  const two = timeOn(2);
  return [
    { name: `one thread (${designs} designs)`, value: one, unit: 's' },
    { name: 'two threads', value: two, unit: 's' },
    { name: 'speedup', value: one / two, unit: '×', atLeast: 1.7 },
  ];
}
