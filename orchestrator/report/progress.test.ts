import { expect, test } from 'vitest';
import type { Sweep } from '../run/sweep.ts';
import { ProgressDisplay } from './progress.ts';

/** What is written while 100 of 150 points are simulated, one every 60 ms. */
function writesFor(columns?: number) {
  const writes: string[] = [];
  let now = 0;
  const display = new ProgressDisplay({ columns, write: (text) => writes.push(text) }, () => now);
  const counts = { total: 150, pending: 100, done: 50, reused: 50, skipped: 0, failed: 0 };
  display.started({ name: 'wide', counts } as Sweep, 2);
  for (let pending = 100; pending >= 0; pending--, now += 60) display.progressed({ ...counts, pending });
  display.end();
  display.progressed(counts);
  return writes;
}

test('a log gets a plain line for each tenth of the work', () => {
  const writes = writesFor();
  expect(writes).toHaveLength(11);
  expect([writes[0], writes[5], writes[10]]).toEqual([
    'wide: 150 points, 100 to simulate on 2 threads\n',
    'simulated 50 of 100 (50%), 3 s left\n',
    'simulated 100 of 100 (100%)\n',
  ]);
});

test('a terminal gets one line that never wraps, and is left clean', () => {
  const [, ...writes] = writesFor(41);
  expect(writes).toContain(`\r\x1b[K${'█'.repeat(12)}${'░'.repeat(12)} 50 of 100 (50%)`);
  expect(writes.join('')).not.toContain('\n');
  expect(writes.at(-1)).toBe('\r\x1b[K');
});
