// Cuts a vector job into strides, and says in which of them each register is used. A job can wait between strides.
import type { RegisterGroup } from '../../isa/vector/register-groups.ts';
import type { Machine } from '../../machine/parameters.ts';
import { cyclesPerRegister, datapathWidth } from '../../machine/datapath.ts';
import { activeBits, type VectorJob } from './vector-job.ts';

/** A register, and the first and last stride that use it. */
export interface Span {
  readonly register: number;
  readonly firstStride: number;
  readonly lastStride: number;
}

export interface Layout {
  /** The cycles of each stride. */
  readonly strides: readonly number[];
  spansOf(group: RegisterGroup): Span[];
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** The last of them may be partly used. */
function activeRegisters(group: RegisterGroup, { vl }: VectorJob, machine: Machine): number {
  return activeBits(group, vl, machine) / machine.vlen;
}

/** Splits `cycles` in proportion to the bits in each register. */
function splitIntoStrides(cycles: number, registers: number): number[] {
  const count = Math.max(1, Math.min(cycles, Math.ceil(registers)));
  const endOf = (stride: number): number =>
    stride === count
      ? cycles
      : Math.min(Math.max(stride, Math.floor((cycles * stride) / registers)), cycles - count + stride);
  return upTo(count).map((stride) => endOf(stride + 1) - (stride === 0 ? 0 : endOf(stride)));
}

/** One stride for each register of the largest operand, with all operands in step. Fields may take a pass each. */
export function evenLayout(
  job: VectorJob,
  operands: readonly RegisterGroup[],
  cycles: number,
  machine: Machine,
): Layout {
  const largest = Math.max(0, ...operands.map((group) => activeRegisters(group, job, machine)));
  const passes = machine.segmentAccess === 'field' ? Math.max(1, ...operands.map(({ fields }) => fields)) : 1;
  const pass = splitIntoStrides(Math.ceil(cycles / passes), largest);
  const last = pass.length - 1;

  const spansOf = (group: RegisterGroup): Span[] => {
    const registers = activeRegisters(group, job, machine);
    const stridesEach = largest / registers;
    return upTo(group.fields).flatMap((field) => {
      const before = (field % passes) * pass.length;
      return upTo(Math.ceil(registers)).map((position) => ({
        register: group.first + field * group.registers + position,
        firstStride: before + Math.min(last, Math.floor(position * stridesEach)),
        lastStride: before + Math.min(last, Math.ceil((position + 1) * stridesEach) - 1),
      }));
    });
  };
  return { strides: upTo(passes).flatMap(() => pass), spansOf };
}

/**
 * A slide with `slidesByRegister`. Each round makes one register of the result, after one more round if it slides down.
 * The source is fetched a register at a time too, but out of phase by the offset, and the last fetch runs to its end.
 */
export function slideLayout(job: VectorJob, machine: Machine): Layout {
  const { operation, groups, vtype } = job;
  const round = cyclesPerRegister(machine);
  const offsetCycles = (operation.offset * vtype.sew) / datapathWidth(machine);
  const leadIn = operation.instruction.row.timing === 'vectorSlideDown' ? 1 : 0;
  const firstFetch = leadIn ? round - Math.ceil(offsetCycles) : Math.floor(offsetCycles);
  const firstFetchRound = Math.floor(firstFetch / round);
  const phase = firstFetch - firstFetchRound * round;
  const parts = phase > 0 ? [phase, round - phase] : [round];
  const rounds = leadIn + Math.max(1, groups.vd ? Math.ceil(activeRegisters(groups.vd, job, machine)) : 0);
  const strides = [...upTo(rounds).flatMap(() => parts), ...parts.slice(0, -1)];

  const spansOf = (group: RegisterGroup): Span[] => {
    const [firstRound, part] = group === groups.vs2 ? [firstFetchRound, parts.length - 1] : [leadIn, 0];
    return upTo(group.registers)
      .filter((position) => firstRound + position >= 0 && firstRound + position < rounds)
      .map((position) => {
        const firstStride = (firstRound + position) * parts.length + part;
        return { register: group.first + position, firstStride, lastStride: firstStride + parts.length - 1 };
      });
  };
  return { strides, spansOf };
}
