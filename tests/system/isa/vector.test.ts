import { describe, expect, test } from 'vitest';
import { LARGEST_OUTPUT } from '../../../core-sim/execute/system/streams.ts';
import { parseIsa } from '../../../core-sim/isa/isa-string.ts';
import { instructionTable } from '../../../core-sim/isa/table.ts';
import { EdgeValues } from '../../support/edge-values.ts';
import { compareWithQemu, type Trial } from '../../support/qemu-comparison.ts';
import { crowdedRegisters, separateRegisters, vectorRows, VTYPES } from './vector-instructions.ts';
import { VectorTrials } from './vector-trials.ts';

const words = (...values: bigint[]) => new Uint8Array(BigUint64Array.from(values).buffer);

/** As many programs as the limit on output needs. */
function inBatches(trials: readonly Trial[]): Trial[][] {
  const batches: Trial[][] = [];
  let room = 0;
  for (const trial of trials) {
    const bytes = trial.inputs.length * trial.outputBytes;
    if (bytes > room) {
      batches.push([]);
      room = LARGEST_OUTPUT;
    }
    batches[batches.length - 1].push(trial);
    room -= bytes;
  }
  return batches;
}

/** Each starts from some vl and vtype, and gives rd, vl, vtype and vstart. */
function configurationTrials(xlen: number, vlen: number): Trial[] {
  const values = new EdgeValues();
  const [load, store] = xlen === 64 ? ['ld', 'sd'] : ['lw', 'sw'];
  const anyVtype = () => BigInt(values.pick([values.pick(VTYPES), values.below(256), values.below(1024)]));
  const anyLength = () => values.pick([values.integer(xlen), BigInt(values.below(vlen + 2))]);
  const trial = (name: string, cases: number): Trial => ({
    name,
    code: `${load} a0, 0(s0); ${load} a1, 8(s0); vsetvl x0, a0, a1; csrwi vstart, 1
      ${load} a0, 16(s0); ${load} a1, 24(s0); li a2, -1
      ${name}
      ${store} a2, 0(s1)
      ${['vl', 'vtype', 'vstart'].map((csr, index) => `csrr t0, ${csr}; ${store} t0, ${8 * index + 8}(s1)`).join('\n')}`,
    inputs: Array.from({ length: cases }, () =>
      words(anyLength(), anyVtype(), anyLength(), values.pick([anyVtype(), anyVtype(), values.integer(xlen)])),
    ),
    outputBytes: 32,
  });
  const registers = ['a2, a0', 'a2, x0', 'x0, a0', 'x0, x0'];
  return [
    ...registers.map((pair) => trial(`vsetvl ${pair}, a1`, 100)),
    ...Array.from({ length: 40 }, () => trial(`vsetvli ${values.pick(registers)}, ${anyVtype()}`, 4)),
    ...Array.from({ length: 40 }, () => trial(`vsetivli a2, ${values.below(32)}, ${anyVtype()}`, 1)),
  ];
}

describe.for([
  {
    isa: 'rv64gv_zvfh',
    vlen: 128,
    agnosticFill: 'undisturbed',
    plans: [
      { registers: separateRegisters, masked: false, vtypes: VTYPES.length },
      { registers: crowdedRegisters, masked: true, vtypes: 6 },
    ],
  },
  {
    isa: 'rv32gv_zvfh',
    vlen: 256,
    agnosticFill: 'ones',
    plans: [
      { registers: separateRegisters, masked: true, vtypes: 8 },
      { registers: crowdedRegisters, masked: false, vtypes: 4 },
    ],
  },
  { isa: 'rv64gv_zvfh', vlen: 1024, agnosticFill: 'ones', plans: [{ registers: crowdedRegisters, vtypes: 2 }] },
] as const)('$isa at VLEN $vlen, with agnostic elements $agnosticFill', ({ plans, ...machine }) => {
  test('every vector row leaves the registers, memory and flags as QEMU does', (context) => {
    const isa = parseIsa(machine.isa);
    const rows = vectorRows(isa);
    const source = new VectorTrials(machine);
    const trials = rows.filter((row) => row.vector).flatMap((row) => source.of(row, plans));
    const programs = [
      ...inBatches(trials).map((batch) => source.linked(batch)),
      configurationTrials(isa.xlen, machine.vlen),
    ];
    const comparisons = programs.map((program) => compareWithQemu(context, machine, program));

    expect(comparisons.flatMap(({ mismatches }) => mismatches).slice(0, 10)).toEqual([]);
    const notRun = rows.filter((row) => !comparisons.some((comparison) => comparison.rows.has(row)));
    expect(
      notRun.map(({ name }) => name),
      'rows not run',
    ).toEqual([]);
  });
});

test('the comparisons leave out no standard vector row', () => {
  const compared = vectorRows(parseIsa('rv64gv_zvfh'));
  const left = instructionTable.filter(
    (row) => row.timing.startsWith('vector') && !row.offload && !compared.includes(row),
  );
  expect(left.filter(({ extensions }) => extensions.every((name) => !name.startsWith('x')))).toEqual([]);
});

test('vfrec7 and vfrsqrt7 give what QEMU gives for every 16-bit number, and so for every entry of their tables', (context) => {
  const elements = 512;
  const inputs = Array.from(
    { length: 2 ** 16 / elements },
    (_, run) => new Uint8Array(Uint16Array.from({ length: elements }, (_, index) => run * elements + index).buffer),
  );
  const trials = ['vfrec7.v v8, v8', 'vfrsqrt7.v v8, v8'].map((name) => ({
    name,
    code: `vsetvli t0, x0, e16, m8, ta, ma; vle16.v v8, (s0); ${name}; vse16.v v8, (s1)`,
    inputs,
    outputBytes: 2 * elements,
  }));
  expect(compareWithQemu(context, { isa: 'rv64gv_zvfh', vlen: 1024 }, trials).mismatches).toEqual([]);
});
