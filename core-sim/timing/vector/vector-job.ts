// One execution of a vector instruction, and how much of each operand it goes through.
import type { TimingClass } from '../../isa/timing-classes.ts';
import type { RegisterGroup, RegisterGroups } from '../../isa/vector/register-groups.ts';
import { multiplyRates } from '../../machine/multiply-rates.ts';
import type { Machine } from '../../machine/parameters.ts';
import type { PipeUnit } from '../../machine/vector-pipes.ts';
import type { Operation, VectorSetting } from '../steps/step.ts';

export interface VectorJob extends VectorSetting {
  /** All that its schedule may depend on, beside the setting. */
  readonly operation: Pick<Operation, 'instruction' | 'misaligned' | 'offset' | 'lines' | 'sameAddresses'>;
  readonly groups: RegisterGroups;
  /** Cycles for its largest operand to pass through the datapath once. */
  readonly passCycles: number;
}

/** How long a job holds its pipe, and when its results appear. */
export interface VectorWork {
  readonly unit: PipeUnit;
  /** Cycles in the pipe, given enough register ports. */
  readonly cycles: number;
  /** From a cycle in the unit to the use of what it made. */
  readonly latency: number;
  /** Of those cycles, the first ones that make a memory request. */
  readonly requests?: number;
  /** Of those cycles, the last ones, which read nothing and only fill out the destination. */
  readonly padding?: number;
  /** Of those cycles, the ones that come after its scalar result. */
  readonly lingers?: number;
  /** Cycles in an address unit that runs ahead of the pipe. */
  readonly addressCycles?: number;
  /** Set if it keeps a running total in its destination, and so waits for earlier writes to that. */
  readonly sumsInPlace?: boolean;
}

/** The bits of one field of a group that the instruction is about. */
export function liveBits({ holds, registers, elementBits }: RegisterGroup, vl: number, vlen: number): number {
  if (holds === 'registers') return registers * vlen;
  return holds === 'first' ? elementBits : vl * elementBits;
}

/** The bits of one field of a group that the machine spends time on. */
export function activeBits(group: RegisterGroup, vl: number, { vlen, wholeRegisters }: Machine): number {
  return wholeRegisters ? group.registers * vlen : liveBits(group, vl, vlen);
}

/** Cycles to move a group through the lanes. An element stays in its lane, so one wider than that takes several beats. */
function passCyclesOf(group: RegisterGroup, vl: number, machine: Machine): number {
  const { lanes, laneWidth, beatsPerTick } = machine;
  const word = Math.max(group.elementBits, laneWidth);
  const wordsPerLane = Math.ceil(activeBits(group, vl, machine) / word / lanes);
  return group.fields * Math.ceil((wordsPerLane * word) / laneWidth / beatsPerTick);
}

/** Cycles for the operands to pass through the datapath once. The largest decides. */
export function passCyclesOfAll(
  { vd, ...sources }: RegisterGroups,
  { vl, vtype }: VectorSetting,
  isArithmetic: boolean,
  machine: Machine,
): number {
  const widensAtFullRate =
    machine.fullRateWidening && isArithmetic && vd?.holds === 'elements' && vd.elementBits > vtype.sew;
  const groups = [widensAtFullRate ? undefined : vd, ...Object.values(sources)];
  return Math.max(1, ...groups.map((group) => (group ? passCyclesOf(group, vl, machine) : 0)));
}

/** The width of the widest element, which a widening instruction counts in. */
export function widestElement({ groups: { vd }, vtype }: VectorJob): number {
  return Math.max(vtype.sew, vd?.elementBits ?? 0);
}

/** The elements that the machine spends time on. */
export function activeElements(job: VectorJob, { vlen, wholeRegisters }: Machine): number {
  const { sew, lmul } = job.vtype;
  return wholeRegisters ? Math.max((vlen * lmul) / sew, vlen / widestElement(job)) : job.vl;
}

/** The pass of a multiply, if the multiplier has a rate of its own for that type, and operand paths to match. */
export function multiplierCycles(
  timing: TimingClass,
  { vl, vtype }: VectorSetting,
  machine: Machine,
): number | undefined {
  const rate = timing === 'vectorMultiply' ? multiplyRates(machine)[vtype.sew] : 0;
  const elements = machine.wholeRegisters ? (machine.vlen * Math.max(1, vtype.lmul)) / vtype.sew : vl;
  return rate > 0 ? Math.max(1, Math.ceil(elements / rate)) : undefined;
}
