import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { designsOf, mistakesOf, planOf, pointsOf } from '../../tests/support/plans.ts';
import { requireCompiler } from '../../tests/support/system-tools.ts';
import { countPoints } from './count-points.ts';
import { loadPlan } from './load-plan.ts';

const GEMM = 'kernels: [{ name: gemm, variants: [scalar, rvv] }]\n';
const GRID = `${GEMM}sweep: { vlen: [128, 256], lanes: [1, 2] }\n`;
const EXIT = '_start: li a7, 93\n ecall\n';
const VECTOR_EXIT = `_start: vsetivli zero, 1, e8, m1, ta, ma\n li a7, 93\n ecall\n`;

describe('designs', () => {
  test.each([
    ['together: [[vlen, lanes]]', '128/1 256/2'],
    ['together: [lanes, VLEN]', '128/1 256/2'],
    ['where: lanes * lane_width * 4 <= vlen', '128/1 256/1 256/2'],
    ['where: [memoryWidth == 32, dualIssue == off, branchPredictor != none, machine == generic]', '128/1 256/1'],
    ['exclude: [{ vlen: 256 }]', '128/1 128/2'],
    ['exclude: { vlen: [128, 256], lanes: 2, loadLatency: 2 }', '128/1 256/1'],
    [
      'where: lanes == 1\ninclude: [{ lanes: 4 }, { lanes: 2 }, { vlen: 256 }, { lanes: 4 }]',
      '128/1 256/1 128/4 128/2',
    ],
    ['where: vlen == 256', '256/1 256/2 128/1'],
    ['where: lanes == 1\nbaseline: { vlen: 64, laneWidth: 32 }', '128/1 256/1 64/1'],
  ])('%j gives vlen/lanes %s', async (text, expected) => {
    const designs = expected.split(' ').map((pair) => `vlen=${pair.replace('/', ' lanes=')}`);
    expect(designsOf(await planOf(GRID + text))).toEqual(designs);
  });

  test('axes that go together may repeat a value, and only a repeated pair counts once', async () => {
    const plan = await planOf(`${GEMM}sweep: { vlen: [128, 128, 128], lanes: [1, 2, 1] }\ntogether: [[vlen, lanes]]`);
    expect(designsOf(plan)).toEqual(['vlen=128 lanes=1', 'vlen=128 lanes=2']);
  });

  test('an axis overrides set, which overrides the machine', async () => {
    const text = `${GEMM}machine: m.yaml\nset: { lanes: 4 }\nsweep: { dualIssue: on }`;
    const plan = await planOf(text, { 'm.yaml': 'lanes: 1\nissueWidth: 4\nvlen: 256' });
    expect([...plan.designs()][0].machine).toMatchObject({ lanes: 4, issueWidth: 2, vlen: 256, memoryWidth: 128 });
    expect(plan.bases[0].machine).toMatchObject({ lanes: 4, issueWidth: 4 });
  });

  test('a list of machines is an axis, on which one file counts once and also goes by its own name', async () => {
    const text = `${GEMM}machine: [Generic, m.yaml, ./m.yaml]\nsweep: { lanes: [1, 2] }\nwhere: machine == mine or lanes == 1`;
    const plan = await planOf(text, { 'm.yaml': 'name: mine\nvlen: 64' });
    expect(designsOf(plan)).toEqual(['machine=generic lanes=1', 'machine=m.yaml lanes=1', 'machine=m.yaml lanes=2']);
    expect(Array.from(plan.designs(), ({ base, machine }) => `${base} ${machine.vlen}`)).toEqual([
      '0 512',
      '1 64',
      '1 64',
    ]);
  });

  test('what only include changes becomes an axis, on which other designs keep what they had', async () => {
    const text = `${GEMM}sweep: { lanes: [1, 2] }\ninclude: [{ memoryWidth: 8, dualIssue: on }, { machine: m.yaml }]`;
    const plan = await planOf(text, { 'm.yaml': 'memoryWidth: 16' });
    expect(designsOf(plan)).toEqual([
      'machine=generic lanes=1 memoryWidth=auto dualIssue=off',
      'machine=generic lanes=2 memoryWidth=auto dualIssue=off',
      'machine=generic lanes=1 memoryWidth=8 dualIssue=on',
      'machine=m.yaml lanes=1 memoryWidth=16 dualIssue=off',
    ]);
    expect(plan.axes[2].values).toEqual(['auto', 16, 8]);
  });

  test('designs are made on demand', async () => {
    const plan = await planOf(
      `${GEMM}sweep: { loadLatency: &a { from: 1, to: 1000 }, mulLatency: *a, readPorts: [2, 3, 4, 5, 6] }`,
    );
    const [first, second] = plan.designs();
    expect([first.parameters.readPorts, second.parameters.readPorts]).toEqual([2, 3]);
  });

  test.each([
    [
      `${GEMM}sweep: { loadLatency: &a { from: 1, to: 1000 }, mulLatency: *a, divLatency: *a }`,
      '2:8: the sweep has 1,000,000,000 points',
    ],
    [
      `${GEMM}sweep: { loadLatency: &a { from: 1, to: 1000 }, mulLatency: *a, readPorts: { from: 1, to: 6 } }`,
      '2:8: the sweep has 12,000,000 points',
    ],
    [
      'kernels: [{ name: gemm, with: { m: &a { from: 1, to: 99 }, n: *a, k: *a } }]',
      '1:11: kernels and their parameters give 970,299',
    ],
  ])('%j is refused before it is expanded', async (text, message) => {
    expect(await mistakesOf(text)).toEqual([expect.stringContaining(message)]);
  });
});

describe('points', () => {
  const ISAS = 'sweep: { isa: [rv32im, rv32im_zve32x] }\n';

  test('a listed variant that the ISA lacks is skipped, and one that is only implied is left out', async () => {
    const plan = await planOf(`${ISAS}kernels: [sad, { name: gemm, variants: [rvv, scalar] }]`);
    expect(pointsOf(plan)).toEqual(['sad.scalar (gemm.rvv) gemm.scalar', 'sad.scalar sad.rvv gemm.rvv gemm.scalar']);
    expect(plan.benchmarks.map(({ variants }) => variants)).toEqual([
      ['scalar', 'rvv'],
      ['rvv', 'scalar'],
    ]);
  });

  test('a machine that cannot be built skips its points with the reason', async () => {
    expect(countPoints(await planOf(`${GEMM}sweep: { lanes: [16, 32] }`))).toEqual({
      designs: 2,
      total: 4,
      skipped: 2,
      skipReasons: [{ reason: expect.stringContaining('wider than vlen'), count: 2 }],
    });
  });

  test("exclude can drop one variant, but never the baseline's", async () => {
    const plan = await planOf(`${GEMM}sweep: { lanes: [1, 2] }\nexclude: { kernel: gemm, variant: scalar }`);
    expect(pointsOf(plan)).toEqual(['gemm.scalar gemm.rvv', 'gemm.rvv']);
  });

  test("a kernel's parameters multiply, and a benchmark that is named twice counts once", async () => {
    const plan = await planOf(`kernels:
      - { name: gemm, variants: rvv, with: { N: [4, 8], k: 2 } }
      - { name: GEMM, variants: [scalar, rvv], with: { m: 8, n: 8, k: 2 } }`);
    expect(plan.benchmarks).toEqual([
      { kernel: 'gemm', with: { n: 4, k: 2 }, variants: ['rvv'], operations: 2 * 4 * 4 * 2 },
      { kernel: 'gemm', with: { n: 8, k: 2 }, variants: ['rvv', 'scalar'], operations: 2 * 8 * 8 * 2 },
    ]);
  });

  test('designs share their workloads', async () => {
    const workloads = [...(await planOf(GRID)).designs()].flatMap(({ points }) =>
      points.map(({ workload }) => workload),
    );
    expect(new Set(workloads).size).toBe(2);
  });
});

describe("users' programs", () => {
  test('a file brings what it includes, and its options', async () => {
    const files = { 'k/a.s': '.include "../lib/b.s"\n', 'lib/b.s': '.include "c.s"\n', 'lib/c.s': EXIT };
    const text =
      'maxInstructions: 1e3\nkernels: [{ file: ./k/a.s, measure: _start, expect: { exit_code: -1, stdout: "" } }]';
    const plan = await planOf(text, files);
    expect(plan.benchmarks).toEqual([{ kernel: 'a', with: {}, variants: ['default'] }]);
    expect([...plan.designs()][0].points[0].workload).toStrictEqual({
      program: { kind: 'assembly', name: 'k/a.s', files },
      measure: '_start',
      expect: { exitCode: 0xffffffff, stdout: '' },
      maxInstructions: 1000,
    });
  });

  test('an embedded file keeps every byte', async () => {
    const plan = await planOf('kernels: [a.s]', {
      'a.s': `${EXIT}.incbin "d.bin"`,
      'd.bin': Buffer.from([255, 0, 13, 10]),
    });
    expect([...plan.designs()][0].points[0].workload).toMatchObject({ program: { files: { 'd.bin': '\xff\0\r\n' } } });
  });

  test('files can be variants of one kernel, and one is skipped where the ISA lacks its instructions', async () => {
    const text = 'sweep: { isa: [rv32im, rv32gcv] }\nkernels: [{ name: fir, variants: { scalar: a.s, rvv: b.s } }]';
    const plan = await planOf(text, { 'a.s': EXIT, 'b.s': VECTOR_EXIT });
    expect(pointsOf(plan)).toEqual(['fir.scalar (fir.rvv)', 'fir.scalar fir.rvv']);
  });

  test('a file that no design can assemble is a mistake, unless it is a sound variant beside others', async () => {
    const files = { 'a.s': EXIT, 'b.s': VECTOR_EXIT };
    const plan = await planOf(
      'set: { isa: rv32im }\nkernels: [{ name: fir, variants: { scalar: a.s, rvv: b.s } }]',
      files,
    );
    expect(pointsOf(plan)).toEqual(['fir.scalar (fir.rvv)']);
    expect(await mistakesOf('set: { isa: rv32im }\nkernels: [b.s]', files)).toEqual([
      expect.stringMatching(/^b.s:1:9: /),
    ]);
  });

  test('files whose names clash go by their paths', async () => {
    const plan = await planOf('kernels: [a/k.s, b/k.s, gemm.s, gemm, a/k.s]', {
      'a/k.s': EXIT,
      'b/k.s': EXIT,
      'gemm.s': EXIT,
    });
    expect(plan.benchmarks.map(({ kernel }) => kernel)).toEqual(['a/k.s', 'b/k.s', 'gemm.s', 'gemm']);
  });

  test.each([
    ['kernels: [bad.s]', 'bad.s:2:2: '],
    ['kernels: [{ file: a.s, measure: missing }]', 's.yaml:1:11: a.s: cannot measure'],
    ['kernels: [{ file: a.s, with: { n: 1 } }]', 's.yaml:1:19: a.s is not compiled, so it takes no flags'],
    ['kernels: [a.s, { file: a.s, maxInstructions: 9 }]', 's.yaml:1:16: a is already on line 1'],
  ])('%j is refused: %s', async (text, message) => {
    expect(await mistakesOf(text, { 'a.s': EXIT, 'bad.s': '_start:\n frobnicate a0\n' })).toEqual([
      expect.stringContaining(message),
    ]);
  });
});

describe('the baseline', () => {
  test.each([
    ['sweep: { vlen: [256, 128], dualIssue: [on, off] }', { vlen: 256, dualIssue: true }],
    ['sweep: { issueWidth: [4, 1] }\nbaseline: { dualIssue: off }', { issueWidth: 1 }],
    [
      'sweep: { vlen: [128, 256], lanes: [1, 2] }\ntogether: [[vlen, lanes]]\nbaseline: { vlen: 256 }',
      { vlen: 256, lanes: 2 },
    ],
    ['sweep: { vlen: [64, 128], lanes: [4, 2] }', { vlen: 64, lanes: 2 }],
    ['sweep: { vlen: [64, 128], lanes: [2, 4] }\nbaseline: { lanes: 4 }', { vlen: 128, lanes: 4 }],
    ['sweep: { isa: [rv32im, rv32gcv] }\nbaseline: { variant: rvv }', { isa: 'rv32gcv' }],
    ['sweep: { lanes: [64, 32] }', { lanes: 64 }],
  ])('of %j is %j', async (text, parameters) => {
    expect((await planOf(GEMM + text)).baseline.parameters).toEqual(parameters);
  });

  test("its variant runs on its design even if the kernel's entry leaves it out", async () => {
    const plan = await planOf(
      'sweep: { lanes: [1, 2] }\nkernels: [{ name: gemm, variants: rvv }]\nbaseline: { variant: scalar }',
    );
    expect(pointsOf(plan)).toEqual(['gemm.rvv gemm.scalar', 'gemm.rvv']);
    expect(plan.benchmarks[0].variants).toEqual(['rvv', 'scalar']);
  });
});

test.for<string>(readdirSync('configs/sweeps').filter((name) => name.endsWith('.yaml')))(
  'the example %s plans',
  async (name, context) => {
    if (name === 'own-program.yaml') requireCompiler(context, 'clang');
    const plan = await loadPlan(`configs/sweeps/${name}`);
    const { total, skipped } = countPoints(plan);
    expect(plan.description).toBeTruthy();
    expect(total - skipped).toBeGreaterThan(1);
  },
);

test("the manual's first example has the designs that it says", async () => {
  const [, text] = /```yaml\n(.*?)```/s.exec(readFileSync('docs/sweep-files.md', 'utf8'))!;
  // 3 of the 4 pairs of issue and ports, 4 VLENs and 8 of the 9 datapaths, and one design included.
  expect(countPoints(await planOf(text)).designs).toBe(3 * 4 * 8 + 1);
});
