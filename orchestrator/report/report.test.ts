import { expect, test } from 'vitest';
import { faultWith, type MadeUpPlan, madeUpPlan, type Oracle, runMadeUp } from '../../tests/support/made-up-sweep.ts';
import { usePostgres } from '../../tests/support/postgres.ts';
import { readReport } from './read-report.ts';

const postgres = usePostgres();

async function reportOf(plan: MadeUpPlan, oracle: Oracle) {
  const { database } = await postgres.newStore();
  const sweep = await runMadeUp(database, madeUpPlan(plan), oracle);
  return (await readReport(database, sweep, 80)).join('\n').replaceAll(sweep.id, '0123456789ab');
}

test('the report names the baseline and the evidence, ranks the designs and explains the gaps', async () => {
  const plan: MadeUpPlan = {
    axes: { dualIssue: [false, true], vlen: [64, 128], lanes: [1, 2, 4] },
    kernels: { gemm: ['scalar', 'rvv'], sad: ['scalar', 'rvv'], crc: ['scalar'] },
    whySkipped: ({ vlen, lanes }) => (lanes * 32 > vlen ? 'the datapath is wider than vlen' : undefined),
  };
  // With rvv, gemm gains 4 for each lane and sad 1; dual issue adds a quarter with 128 bits. Scalar code gains nothing.
  const report = await reportOf(plan, ({ issueWidth, vlen, lanes }, { kernel, variant }) => {
    if (kernel === 'crc' && lanes === 2) return faultWith('crc.s:7: bad address');
    return variant === 'scalar'
      ? 16_000
      : 16_000 / (kernel === 'gemm' ? 4 : 1) / lanes / (issueWidth === 2 && vlen === 128 ? 1.25 : 1);
  });
  expect(`\n${report}\n`).toMatchInlineSnapshot(`
    "
    Sweep     made-up (0123456789ab)
    Points    60: 46 simulated, 10 skipped, 4 failed
    Machine   generic (illustrative). Made up for a test.
    Baseline  dualIssue=off vlen=64 lanes=1, variant scalar

    Best of 10 designs (of equal ones, the leaner first)
                           baseline       best        2nd        3rd        4th
      dualIssue                 off         on        off         on        off
      vlen                       64        128        128        128         64
      lanes                       1          4          4          2          2
      gemm            16,000 cycles  rvv 20.0×  rvv 16.0×  rvv 10.0×  rvv 8.00×
      sad             16,000 cycles  rvv 5.00×  rvv 4.00×  rvv 2.50×  rvv 2.00×
      crc *           16,000 cycles      1.00×      1.00×          -          -
      geometric mean                     10.0×      8.00×      5.00×      4.00×
      estimated area                   641 kGE    620 kGE    517 kGE    437 kGE
      * left out of the mean: not every design has a speedup on it

    Speed against area: see \`rvsweep front 0123456789ab\` and \`rvsweep best\`

    Effect of each axis, between designs that differ in nothing else
                            mean       range  last step  pairs
      lanes      1 → 2     2.00×                             4
                 1 → 4     4.00×                  2.00×    2/4
      dualIssue  off → on  1.14×  1.00–1.25×                 5
      vlen       64 → 128  1.12×  1.00–1.25×                 4

    Skipped   10 points: the datapath is wider than vlen
    Failed    4 points of crc: crc.s:7: bad address
    "
  `);
});

test('the report fits a screen however many axes, values, kernels and reasons there are', async () => {
  const axes = { btbEntries: Array.from({ length: 30 }, (_, index) => index + 1), lanes: [1, 2], vlen: [128, 256] };
  const kernels = Object.fromEntries(
    Array.from({ length: 20 }, (_, index) => [`${'long\n'.repeat(30)}${index}`, ['scalar']]),
  );
  const whySkipped: MadeUpPlan['whySkipped'] = ({ btbEntries }) =>
    btbEntries > 25 ? `${btbEntries} is too many`.repeat(20) : undefined;
  const report = await reportOf({ name: 'n'.repeat(500), axes, kernels, whySkipped }, ({ btbEntries }) =>
    btbEntries > 20 ? faultWith(`fault ${btbEntries} `.repeat(50)) : btbEntries === 7 ? 10 : 1000,
  );
  const lines = report.split('\n');
  expect(lines.length).toBeLessThanOrEqual(42);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(report).toMatch(/1 → 7 +100×/);
  expect(report).toContain('kernels not shown: 13');
});

test('a long value of an axis is shown whole among the effects', async () => {
  const axes = { isa: ['rv32gcv', 'rv32gcv_zba_xime'] };
  expect(await reportOf({ axes }, ({ isa }) => (isa === 'rv32gcv' ? 200 : 100))).toMatch(
    /rv32gcv → rv32gcv_zba_xime +2.00×/,
  );
});

test('axes that only move together are said to have no effect of their own to measure', async () => {
  const where: MadeUpPlan['where'] = ({ vlen, lanes }) => vlen === 128 * Number(lanes);
  const report = await reportOf({ axes: { vlen: [128, 256], lanes: [1, 2] }, where }, ({ lanes }) => 100 / lanes);
  expect(report).toContain('never varied alone: vlen, lanes');
});

test('without a result for the baseline, the report says so instead of ranking', async () => {
  const report = await reportOf({ axes: { lanes: [1, 2] } }, ({ lanes }) => (lanes === 1 ? faultWith('a trap') : 5));
  expect(report).toContain('No design can be ranked: the baseline has no result');
  expect(report).toContain('Failed    1 point of copy: a trap');
});

test('the report shows weights, and says that its mean is weighted', async () => {
  const plan = { axes: { lanes: [1, 2] }, kernels: { a: ['rvv'], b: ['rvv'] }, weights: { a: 3 } };
  const report = await reportOf(plan, ({ lanes }, { kernel }) => (kernel === 'a' ? 1600 / lanes ** 4 : 100));
  expect(report).toMatch(/a \(weight 3\) .* 16.0×/);
  expect(report).toMatch(/weighted geometric mean +8.00×/);
});

test('beside the fastest design, the report names a much smaller one that is nearly as fast', async () => {
  const report = await reportOf({ axes: { lanes: [1, 2, 16] } }, ({ lanes }) => ({ 1: 2000, 2: 1000 })[lanes] ?? 950);
  expect(report).toMatch(/90% of the speed +2.00× +\d+ kGE +lanes=2\n/);
});
