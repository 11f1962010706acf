// What the vector instructions of xuvp share: their encoding, and how their operands become runs of registers.
import type { Hart } from '../../hart/hart.ts';
import { Opcode } from '../../isa/encoding.ts';
import type { Instruction, RowBody } from '../../isa/instruction.ts';
import type { Fields, Operand } from '../../isa/operands.ts';
import type { Counts } from '../../result.ts';
import { type Accessed, offloaded, type OffloadedWork, type RegisterRun } from '../offloaded.ts';
import { LANE_BITS, type UvpMachine } from './parameters.ts';
import { UvpState } from './state.ts';

/** The bits of a register's number that an instruction holds. `vrextra` has as many more for each operand. */
const HEAD_BITS = 5;
const HEADS = 2 ** HEAD_BITS;

const names = Array.from({ length: HEADS }, (_, register) => `u${register}`);
const head = (field: keyof Fields, low: number): Operand => ({
  field,
  kind: 'named',
  slices: [[low + 4, low, 0]],
  names,
});

const operands: Readonly<Record<string, Operand>> = {
  ud: head('rd', 7),
  us1: head('rs1', 15),
  us2: head('rs2', 20),
  length: { field: 'rs3', kind: 'x', slices: [[14, 12, 0]], bias: 8 },
  width: { field: 'control', kind: 'named', slices: [[26, 26, 0]], names: ['e8', 'e16'] },
};

export function matchOf(code: number): number {
  return ((code << 27) | Opcode.CUSTOM_1) >>> 0;
}

const FACTS = ['length', 'otherLength', 'bits', 'vd', 'vs1', 'vs2'] as const;

/** `otherLength` is that of the far side of a gather or scatter, and the last three are whole register numbers. */
export type Job = Readonly<Record<(typeof FACTS)[number], number>>;

export interface Context {
  readonly hart: Hart;
  readonly instruction: Instruction;
  readonly state: UvpState;
  readonly isActive: (element: number) => boolean;
}

/** A vector that an instruction reads or writes. It has the job's length and width unless it says otherwise. */
export interface Use {
  readonly head: number | 'mask';
  readonly length?: number;
  readonly bits?: number;
  readonly whole?: boolean;
  /** 2 for complex numbers, whose imaginary parts start the register after the real ones. */
  readonly parts?: number;
}

export interface UvpRow {
  readonly name: string;
  readonly code: number;
  readonly syntax: string;
  readonly access?: 'load' | 'store';
  readonly isAsymmetric?: boolean;
  readonly run: (job: Job, context: Context) => Accessed | void;
  readonly uses: (job: Job) => { readonly reads: readonly Use[]; readonly writes: readonly Use[] };
  /** `pass` is the cycles for the job's elements to go through the lanes once. */
  readonly time: (pass: number, machine: UvpMachine, job: Job) => Pick<OffloadedWork, 'unit' | 'cycles' | 'latency'>;
  readonly counts: (job: Job) => Counts;
}

function jobOf({ isAsymmetric }: UvpRow, hart: Hart, { rd, rs1, rs2, rs3, control }: Instruction): Job {
  const { vrextra, vsglen } = hart.stateOf(UvpState).csrs;
  const [vd, vs1, vs2] = [rd, rs1, rs2].map((low, place) => ((vrextra >> (place * HEAD_BITS)) % HEADS) * HEADS + low);
  const length = hart.toAddress(hart.x[rs3]);
  return { length, otherLength: isAsymmetric ? vsglen : 0, bits: 8 << control, vd, vs1, vs2 };
}

function runsOf(uses: readonly Use[], job: Job, { uvpRegisters, uvpVlen }: UvpMachine): RegisterRun[] {
  return uses.flatMap(({ head: first, length = job.length, bits = job.bits, whole, parts = 1 }): RegisterRun[] => {
    if (first === 'mask') return [{ first: uvpRegisters, count: 1, own: true, whole: true }];
    const count = Math.ceil((length * bits) / uvpVlen);
    return Array.from({ length: parts }, (_, part) => ({ first: first + part * count, count, own: true, whole }));
  });
}

function bytesOf(uses: readonly Use[], job: Job): number {
  const sizeOf = ({ bits = job.bits, parts = 1 }: Use): number => (parts * job.length * bits) / 8;
  return uses.reduce((sum, use) => sum + (use.head === 'mask' ? 0 : sizeOf(use)), 0);
}

export function uvpRow(row: UvpRow): RowBody {
  const { name, syntax, access } = row;
  const isMasked = ({ vm }: Instruction): boolean => syntax.endsWith('vm') && vm === 0;
  return offloaded({
    name: `uvp_${name}`,
    syntax,
    operands,
    match: matchOf(row.code),
    access,
    facts: FACTS,
    run(hart, instruction) {
      const job = jobOf(row, hart, instruction);
      const state = hart.stateOf(UvpState);
      const isActive = isMasked(instruction) ? (element: number) => state.mask[element] === 1 : () => true;
      return { ...job, accessed: row.run(job, { hart, instruction, state, isActive }) ?? undefined };
    },
    work(job, instruction, machine: UvpMachine) {
      const { reads, writes } = row.uses(job);
      const pass = Math.ceil((job.length * job.bits) / (machine.uvpLanes * LANE_BITS));
      return {
        ...row.time(pass, machine, job),
        reads: runsOf(isMasked(instruction) ? [...reads, { head: 'mask' }] : reads, job, machine),
        writes: runsOf(writes, job, machine),
      };
    },
    counts(job) {
      const { reads, writes } = row.uses(job);
      return { ...row.counts(job), uvpRegisterBytes: bytesOf([...reads, ...writes], job) };
    },
  });
}
