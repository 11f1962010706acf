// Arithmetic against bytes moved. It needs only a result and its machine, so a stored result has one too.
import { arithmeticCounter, arithmeticKinds, operandWidths } from '../arithmetic.ts';
import { customUnits } from '../extensions/custom-extension.ts';
import { customExtensionsOf } from '../machine/custom-hardware.ts';
import { datapathWidth } from '../machine/datapath.ts';
import { parseIsa } from '../isa/isa-string.ts';
import type { Machine } from '../machine/parameters.ts';
import { UNLIMITED_BANDWIDTH } from '../machine/parameters/memory.ts';
import { parseVectorPipes, vectorUnits } from '../machine/vector-pipes.ts';
import type { SimulationResult } from '../result.ts';
import { vectorUnitName } from '../timing/ledger.ts';

export interface MemoryRoof {
  readonly name: string;
  readonly bytesPerCycle: number;
  /** What the run moved there. */
  readonly bytes: number;
  readonly operationsPerByte: number;
}

export interface Roofline {
  /** The arithmetic that was executed: scalar instructions and vector elements, with two for a multiply-add. */
  readonly operations: number;
  readonly operationsPerCycle: number;
  /** The rate for this mix of operations if the busiest arithmetic unit never waited. */
  readonly compute: { readonly name: string; readonly operationsPerCycle: number };
  /** One for each path to memory that the run used. */
  readonly memory: readonly MemoryRoof[];
  /** The name of the lowest roof over the run, and the share of it that the run reached. */
  readonly limit: { readonly name: string; readonly reached: number };
}

type Run = Pick<SimulationResult, 'cycles' | 'units' | 'counters'>;

/** The least cycles that each group of arithmetic units needs for its work. */
function computeCycles({ units }: Run, machine: Machine): [name: string, cycles: number][] {
  const busy = (unit: string): number => units[unit] ?? 0;
  const pipes = parseVectorPipes(machine.vectorPipes);
  const arithmetic = vectorUnits.filter((unit) => unit !== 'load' && unit !== 'store');
  const inPipes = arithmetic.map((unit): [string, number] => {
    const own = pipes.filter((pipe) => pipe.includes(unit));
    // Units that stand in no other pipes must share these.
    const sharing = arithmetic.filter(
      (other) => busy(vectorUnitName(other)) > 0 && pipes.every((pipe) => own.includes(pipe) || !pipe.includes(other)),
    );
    const cycles = sharing.reduce((sum, other) => sum + busy(vectorUnitName(other)), 0);
    return [`vector ${sharing.join(' and ')}`, cycles / own.length];
  });
  return [
    ['scalar alu', busy('alu') / Math.min(machine.aluUnits, machine.issueWidth)],
    ['scalar multiply', busy('multiply') / machine.mulUnits],
    ['scalar divide', busy('divide')],
    ['scalar float', Math.max(busy('float') / machine.fpUnits, busy('floatDivide'))],
    ...inPipes,
    ...customUnits.map((unit): [string, number] => [unit, busy(unit)]),
  ];
}

function memoryRoofs({ counters }: Run, machine: Machine, operations: number): MemoryRoof[] {
  const isa = parseIsa(machine.isa);
  const wordBytes = isa.extensions.has('d') ? 8 : isa.xlen / 8;
  const memoryPipes = parseVectorPipes(machine.vectorPipes).filter(
    (pipe) => pipe.includes('load') || pipe.includes('store'),
  );
  // Loads into an extension's own registers do not go through the lanes.
  const lanes = customExtensionsOf(machine).some((each) => 'registers' in each) ? Infinity : datapathWidth(machine);
  const vectorBytes = (memoryPipes.length * Math.min(machine.memoryWidth, lanes)) / 8;
  const mainBytes = machine.memoryBandwidth < UNLIMITED_BANDWIDTH ? counters.mainMemoryBytes : 0;
  const paths = [
    ['scalar memory port', wordBytes * Math.min(machine.memoryUnits, machine.issueWidth), counters.scalarMemoryBytes],
    ['vector memory port', vectorBytes, counters.vectorMemoryBytes],
    ['main memory', machine.memoryBandwidth, mainBytes],
  ] as const;
  return paths.flatMap(([name, bytesPerCycle, bytes]) =>
    bytes > 0 ? { name, bytesPerCycle, bytes, operationsPerByte: operations / bytes } : [],
  );
}

/** Undefined for a run with no arithmetic. */
export function rooflineOf(run: Run, machine: Machine): Roofline | undefined {
  const operations = arithmeticKinds
    .flatMap((kind) => operandWidths.map((bits) => run.counters[arithmeticCounter(kind, bits)] ?? 0))
    .reduce((sum, count) => sum + count);
  const [[name, leastCycles]] = computeCycles(run, machine).sort(([, a], [, b]) => b - a);
  if (operations === 0 || leastCycles === 0) return undefined;

  const compute = { name, operationsPerCycle: operations / leastCycles };
  const memory = memoryRoofs(run, machine, operations);
  const limits = [
    { name, reached: leastCycles / run.cycles },
    ...memory.map((roof) => ({ name: roof.name, reached: roof.bytes / roof.bytesPerCycle / run.cycles })),
  ];
  const [limit] = limits.sort((a, b) => b.reached - a.reached);
  return { operations, operationsPerCycle: operations / run.cycles, compute, memory, limit };
}
