import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../tests/support/folder.ts';
import { packageRoot } from '../package-root.ts';
import { countPoints } from '../plan/count-points.ts';
import { loadSuite } from './load-suite.ts';

test('every point of the shipped suite can be built', async () => {
  const plan = await loadSuite(path.join(packageRoot, 'configs/nightly.yaml'));
  expect(countPoints(plan)).toMatchObject({ designs: 3, skipped: 0 });
});

test('a suite past the limit is refused', async () => {
  // 60 * 60 designs, and 14 benchmarks of two variants.
  const axes = 'sweep: { loadLatency: { from: 1, to: 60 }, mulLatency: { from: 1, to: 60 } }';
  const folder = temporaryFolder({ 's.yaml': `${axes}\nkernels: [{ name: gemm, with: { n: { from: 1, to: 14 } } }]` });
  await expect(loadSuite(path.join(folder, 's.yaml'))).rejects.toThrow('100,800 points, past the limit of 100,000');
});
