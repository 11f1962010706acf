import { describe, expect, test } from 'vitest';
import { hartOptions, kernelProgram, mistakeOf } from '../../../tests/support/kernels.ts';
import { faultOfText, runText } from '../../../tests/support/run-program.ts';
import { cyclesPerRepeat, machineWith, time } from '../../../tests/support/timing.ts';
import { buildKernel } from '../../kernels/build.ts';
import { gemm } from '../../kernels/gemm/kernel.ts';
import type { Settings } from '../../setting.ts';
import { simulateBatch } from '../../simulate.ts';

const isa = 'rv32gcv_xime';
const EXIT = 'li a7, 93; ecall';

/** Shapes for `rows` by `depth` by `columns`, and in a2, a3 and a4 dense places for A, B and C. */
const configure = (rows: number, depth: number, columns: number, query = 'vmts', width = 'e8') => `
  li t0, ${columns} << 16 | ${rows};  ${query} t1, t0, ${width}, mtc, rmo
  li t0, ${depth} << 16 | ${rows};    ${query} t2, t0, ${width}, mta, rmo
  li t0, ${columns} << 16 | ${depth}; ${query} t3, t0, ${width}, mtb, rmo
  vmmset t1, t2, t3
  li a2, 1 << 15 | ${depth}; li a3, 1 << 30 | 1 << 15 | ${columns}; li a4, 2 << 30 | 1 << 15 | ${columns}`;

describe('the shape query', () => {
  const shapeOf = (query: string, request: number, options = {}, after = '') =>
    runText(`li t0, ${request}; ${query}; ${after}; ${EXIT}`, { isa, vlen: 512, ...options }).exitCode;
  const example = ['vfmts a0, t0, e32, mtc, rmo', (256 << 16) | 512] as const;

  test("grants the proposal's example: 16 by 16, in 4 by 4 registers", () => {
    expect(shapeOf(...example)).toBe(16 | (16 << 13) | (2 << 26) | (2 << 29));
    expect(shapeOf(...example, { isa: 'rv64gcv_xime' }, 'srli a0, a0, 32')).toBe(2 | (2 << 3));
  });

  test('echoes a smaller request', () => {
    expect(shapeOf('vmts a0, t0, e8, mta, cmo', (5 << 16) | 3)).toBe((3 | (5 << 13) | (1 << 31)) >>> 0);
  });

  test('gives 0 for nothing, and for a type that the machine lacks', () => {
    expect(shapeOf('vmts a0, t0, e8, mta, rmo', 3)).toBe(0);
    expect(shapeOf('vfqmts a0, t0, e8, mta, rmo', example[1])).toBe(0);
    expect(shapeOf(...example, { isa: 'rv32i_xime' })).toBe(0);
  });
});

test.each([
  // [1 2 3; 4 5 6] times [1 2; 3 4; 5 -6] is [22 -8; 49 -8].
  ['row by row', '', 49],
  // A is then [1 3 5; 2 4 6].
  ['column by column', 'li a2, 2 << 15 | 1', 2 + 12 + 30],
  // A is then [1 3 5; 1 3 5].
  ['element by element', 'li a2, 2 << 15', 1 + 9 + 25],
])('a multiply adds to its sums, with A loaded %s', (_, place, sum) => {
  const text = `${configure(2, 3, 2)}; ${place}
    la a0, data; vmlt v0, (a0), a2; addi a1, a0, 6; vmlt v8, (a1), a3
    vmmacc.vv v16, v0, v8; vmmacc.vv v16, v0, v8
    vmst v16, (a0), a4; lw a0, 8(a0); ${EXIT}
    .data; data: .byte 1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, -6; .zero 4`;
  expect(runText(text, { isa }).exitCode).toBe(2 * sum);
});

test.each([
  ['vmmacc.vv v16, v0, v8', 'vmmacc.vv needs a vmmset before it'],
  [`${configure(2, 3, 2)}; vmmset t1, t3, t2`, 'shapes of C, A and B that fit together, not 2 by 2, 3 by 2, 2 by 3'],
  [`${configure(2, 3, 2)}; vmmacc.vv v20, v0, v8`, 'a tile of 16 registers from v20 would run past v31'],
  [`${configure(2, 3, 2)}; vmmacc.vv v2, v0, v24`, "the 16 registers of vmmacc.vv's sums overlap a source"],
  [`${configure(2, 3, 2)}; vfmmacc.vv v16, v0, v8`, 'vfmmacc.vv has no elements of 8 bits'],
  [`${configure(2, 3, 2)}; li a2, -1; vmlt v0, (sp), a2`, 'vmlt needs a role of 0, 1 or 2'],
  [`${configure(2, 3, 2)}; vmlt v0, (zero), a2`, 'bad address: load from 0x00000000'],
])('a misuse faults (%#)', (text, message) => {
  expect(faultOfText(text, { isa }).message).toContain(message);
});

describe('timing, at VLEN 512 with a datapath of 64 bits', () => {
  const multiply = 'vmmacc.vv v16, v0, v8';
  const cyclesOf = (body: string, settings: Settings, setUp = configure(16, 16, 16)) =>
    cyclesPerRepeat(body, { isa, ...settings }, setUp);

  test.each([
    // 16 passes of a 4 by 4 array, each over 4 words of depth, and then it drains.
    [{}, 64 + 4],
    [{ outOfOrder: true }, 64 + 4],
    [{ matrixRows: 16, matrixLatency: 2 }, 16 + 2],
    // A and B are 8 registers of 8 cycles each.
    [{ matrixRows: 16, vectorReadPorts: 2 }, 32 + 4],
    // The 16 registers of sums go through a write port.
    [{ matrixKeepsAccumulator: false }, 128 + 4],
  ])('a multiply with %j takes %i cycles', (settings, cycles) => expect(cyclesOf(multiply, settings)).toBe(cycles));

  test('a change of accumulator moves the sums through the ports', () => {
    // The sums of an inner product are 4 registers, and the array needs only 8 cycles.
    const settings = {
      matrixProduct: 'inner',
      matrixRows: 16,
      matrixColumns: 8,
      matrixCachesB: true,
      vectorReadPorts: 32,
    };
    const setUp = configure(8, 64, 8);
    expect(cyclesOf(multiply, settings, setUp)).toBe(8 + 4);
    expect(cyclesOf(`${multiply}; vmmacc.vv v24, v0, v8`, settings, setUp)).toBe(2 * (32 + 4));
  });

  test('an inner product reads B for each row of A, unless it is cached', () => {
    const settings = { matrixProduct: 'inner', matrixRows: 16, matrixColumns: 8, vectorReadPorts: 4 };
    const [read, cached] = [false, true].map((on) =>
      cyclesOf(multiply, { ...settings, matrixCachesB: on }, configure(8, 64, 8)),
    );
    expect([read, cached]).toEqual([((8 + 8 * 8) * 8) / 4 + 4, ((8 + 8) * 8) / 4 + 4]);
  });

  test('short rows share a cycle of the port only on the packed path', () => {
    const loadWith = (matrixLoadPath: string) =>
      cyclesOf('vmlt v0, (a0), a2', { lanes: 16, matrixLoadPath }, `${configure(16, 16, 16)}; addi a2, a2, 48`);
    expect(['rows', 'packed'].map(loadWith)).toEqual([16, 4]);
  });

  test('RVV code waits for the sums, and the wait is charged to the array', () => {
    const setUp = `${configure(16, 16, 16)}; vsetivli t0, 1, e32, m1, ta, ma`;
    const [user, other] = ['v31', 'v15'].map((source) => time(`${multiply}; vmv.x.s a1, ${source}`, { isa }, setUp));
    expect(user.cycles).toBeGreaterThan(other.cycles);
    expect(other.stalls.matrixMultiply).toBeGreaterThan(60);
    expect(other.units.matrixMultiply).toBe(68);
    expect(other.counters.integerMultiplies8).toBe(16 ** 3);
  });

  test.each([false, true])('a tile load touches the line of each row (out of order: %s)', (outOfOrder) => {
    const setUp = `${configure(16, 16, 16)}; addi a2, a2, 48`;
    const { counters } = time('vmlt v0, (a0), a2; vmlt v4, (a0), a2', { isa, outOfOrder, dcacheSize: 8192 }, setUp);
    expect(counters).toMatchObject({ dcacheMisses: 16, dcacheHits: 16, vectorMemoryBytes: 512 });
  });
});

describe('gemm', () => {
  const workloadOf = (given: Settings) => ({ program: kernelProgram(gemm, 'xime', given) });

  test.each(['int8', 'int32', 'bfloat16', 'float32', 'float64'])('is right for %s with both products', (type) => {
    for (const [vlen, matrixProduct] of [
      [64, 'inner'],
      [128, 'outer'],
      [1024, 'inner'],
    ] as const) {
      const outcomes = simulateBatch(workloadOf({ m: 19, n: 21, k: 37, type }), [
        machineWith({ isa, vlen, matrixProduct }),
      ]);
      expect(outcomes).toMatchObject([{ result: { verified: true } }]);
    }
  });

  test('is right on RV32 where rows lie too far apart for a stride', () => {
    const options = hartOptions(isa, 4096);
    const built = buildKernel(workloadOf({ m: 2, n: 2, k: 32768, type: 'int8' }).program, options);
    expect(mistakeOf(built, options)).toBeUndefined();
  });
});
