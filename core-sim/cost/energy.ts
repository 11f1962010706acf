import { arithmeticCounter, arithmeticKinds, operandWidths } from '../arithmetic.ts';
import { banksOf } from '../machine/datapath.ts';
import type { Machine } from '../machine/parameters.ts';
import { ownEnergies } from '../own-instructions/costs.ts';
import type { SimulationResult } from '../result.ts';
import { type Breakdown, breakdownOf, type CostModel, pricesOf } from './cost-model.ts';
import { addedParts, hardwareOf, registerBitArea } from './hardware.ts';

/** All that energy needs of a result. */
export type CountedRun = Pick<SimulationResult, 'cycles' | 'instructions' | 'mix' | 'counters'>;

/** The size of the SRAM that `sramByte` is for. Memory with no cache is priced as one of these. */
const REFERENCE_SRAM_BYTES = 8192;
const INSTRUCTION_BYTES = 4;
const PICOJOULES_PER_MICROJOULE = 1e6;

/** In seconds. */
export function timeOf(cycles: number, { clockMHz }: Machine): number {
  return cycles / (clockMHz * 1e6);
}

/** An estimate in joules. `area` is the machine's, in kGE. */
export function energyOf(run: CountedRun, machine: Machine, area: number, model: CostModel): Breakdown {
  const { cycles, instructions, mix, counters } = run;
  const hardware = hardwareOf(machine);
  const [price, areaPrice] = [pricesOf(model.energy), pricesOf(model.area)];
  const count = (counter: string): number => counters[counter] ?? 0;

  /** Ports lengthen a register file's wires as they add to its area. The prices are for two and one. */
  const registerFile = (bytesRead: number, bytesWritten: number, readPorts: number, writePorts: number): number => {
    const growth = registerBitArea(readPorts, writePorts, areaPrice) / registerBitArea(2, 1, areaPrice);
    return (bytesRead * price('registerReadByte') + bytesWritten * price('registerWriteByte')) * (growth || 1);
  };
  const sram = (bytes: number, size: number): number =>
    bytes * price('sramByte') * (size > 0 ? (size / REFERENCE_SRAM_BYTES) ** price('sramSizeExponent') : 1);

  const wordBytes = hardware.xlen / 8;
  const { readPorts, writePorts } = machine;
  // A bank has one port, whatever the crossbar before it has.
  const [vectorReadPorts, vectorWritePorts] =
    banksOf(machine) > 0 ? [1, 1] : [machine.vectorReadPorts, machine.vectorWritePorts];
  const [vectorReads, vectorWrites] = [count('vectorRegisterReadBytes'), count('vectorRegisterWriteBytes')];
  const fetched = instructions * INSTRUCTION_BYTES + count('icacheMisses') * machine.icacheLine;
  const accessed =
    count('scalarMemoryBytes') +
    count('vectorMemoryBytes') +
    (count('dcacheMisses') + count('dcachePrefetches')) * machine.dcacheLine;
  const arithmetic = arithmeticKinds.flatMap((kind) =>
    operandWidths.map((bits) => {
      const counter = arithmeticCounter(kind, bits);
      return [kind, count(counter) && count(counter) * price(counter)] as const;
    }),
  );
  const added = addedParts(hardware, model).flatMap(([name, { energy }]) =>
    Object.entries(energy).map(([event, each]) => [name, each * (counters[event] ?? mix[event] ?? 0)] as const),
  );
  const waiting = machine.stationEntries + machine.memoryStationEntries;
  const terms: (readonly [string, number])[] = [
    ['fetch', sram(fetched, machine.icacheSize) + count('redirects') * price('redirect')],
    ['issue', instructions * price('instruction') + count('vectorInstructions') * price('vectorInstruction')],
    ['outOfOrder', machine.outOfOrder ? instructions * (price('renameAndCommit') + waiting * price('wakeUp')) : 0],
    [
      'registerFile',
      registerFile(count('registerReads') * wordBytes, count('registerWrites') * wordBytes, readPorts, writePorts),
    ],
    ['vectorRegisterFile', registerFile(vectorReads, vectorWrites, vectorReadPorts, vectorWritePorts)],
    ...arithmetic,
    ['crossLaneNetwork', count('vectorPermuteBytes') * (1 + Math.log2(machine.lanes)) * price('permuteByte')],
    ['dataAccess', sram(accessed, machine.dcacheSize)],
    ['l2Cache', sram((count('l2Hits') + count('l2Misses')) * machine.l2Line, machine.l2Size)],
    ['mainMemory', count('mainMemoryBytes') * price('mainMemoryByte')],
    ...ownEnergies(machine, counters),
    ...added,
    ['clock', area * cycles * price('clockPerKGE')],
    ['leakage', area * timeOf(cycles, machine) * price('leakageMicrowattsPerKGE') * PICOJOULES_PER_MICROJOULE],
  ];
  return breakdownOf(terms, 1e-12);
}
