// A small sweep with every kind of point, and its figures worked out from the store's rows alone.
import { query } from '../../support/postgres.ts';

/** It would run if any page took it for HTML. */
export const MARKUP = '</script><img src=x onerror=alert(1)>';

/** With vlen 32, a lane is wider than a register. `fault.s` fails everywhere, so it has no part in any score. */
export const submission = {
  source: `name: "${MARKUP}"
set: { laneWidth: 64 }
sweep: { vlen: [256, 32], lanes: [1, 2, 4], dualIssue: [off, on] }
kernels:
  - { name: gemm, with: { n: 8 } }
  - { name: "${MARKUP}", file: greet.s }
  - fault.s
`,
  files: [
    {
      name: 'greet.s',
      text: `.data\ntext: .ascii "${MARKUP}"\n.text\nmain: li a0, 1\n la a1, text\n li a2, ${MARKUP.length}\n li a7, 64\n ecall\n li a0, 0\n ret\n`,
    },
    { name: 'fault.s', text: 'main: lw a0, 0(zero)\n ret\n' },
  ],
};

export interface StoredPoint {
  readonly index: number;
  readonly design: number;
  readonly coordinates: readonly number[];
  readonly benchmark: number;
  readonly variant: number;
  readonly status: string;
  readonly cycles: number | null;
}

export function storedPoints(url: string, id: string): Promise<StoredPoint[]> {
  return query(
    url,
    `SELECT p.index, design, coordinates, benchmark, variant, status, cycles::int FROM "Point" p
     JOIN "Design" d ON d."sweepId" = p."sweepId" AND d.index = design WHERE p."sweepId" = '${id}' ORDER BY p.index`,
  );
}

export function geometricMean(values: readonly number[]): number {
  return values.reduce((product, value) => product * value) ** (1 / values.length);
}

/** Each design that ran, the best first. The baseline is the first variant on the design `baseline`. */
export function scoresOf(points: readonly StoredPoint[], { baseline = 0, benchmarks = [0, 1] } = {}) {
  const cyclesOf = (design: number, benchmark: number) =>
    points.filter((point) => point.design === design && point.benchmark === benchmark).map(({ cycles }) => cycles!);
  const ran = new Map(points.filter(({ cycles }) => cycles).map(({ design, coordinates }) => [design, coordinates]));
  const scoreOf = (design: number) =>
    geometricMean(benchmarks.map((each) => cyclesOf(baseline, each)[0] / Math.min(...cyclesOf(design, each))));
  return [...ran]
    .map(([design, coordinates]) => ({ design, coordinates, score: scoreOf(design) }))
    .sort((a, b) => b.score - a.score);
}
