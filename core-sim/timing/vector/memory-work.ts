// The time of a vector load or store: the slowest of the lanes, the address generators and the memory port.
import type { RegisterGroup } from '../../isa/vector/register-groups.ts';
import type { Machine } from '../../machine/parameters.ts';
import { activeBits, liveBits, type VectorJob, type VectorWork } from './vector-job.ts';

/** The element width in the mnemonic. A mask moves as bytes. */
function accessBits({ operation }: VectorJob, data: RegisterGroup): number {
  const shape = operation.instruction.row.vector?.vd;
  return (shape?.holds === 'registers' ? shape.namedBits : undefined) ?? Math.max(8, data.elementBits);
}

/** What an access asks of the address generators, and of the port. */
interface Demand {
  readonly addresses: number;
  readonly portBits: number;
}

function demandOf(unitStride: boolean, data: RegisterGroup, job: VectorJob, machine: Machine): Demand {
  const { laneWidth, memoryWidth, segmentAccess, vectorRequests } = machine;
  const { misaligned, lines } = job.operation;
  const { fields } = data;
  const bits = activeBits(data, job.vl, machine);
  if (lines > 0) return { addresses: lines, portBits: bits * fields };

  const elementBits = accessBits(job, data);
  const fieldsTogether = segmentAccess === 'field' ? 1 : fields;
  const contiguous = unitStride && !misaligned && fieldsTogether === fields && vectorRequests !== 'element';
  const needsAddresses = !contiguous || (fields > 1 && segmentAccess !== 'port');
  const addresses = needsAddresses ? (Math.ceil(bits / elementBits) * fields) / fieldsTogether : 0;
  // Each address takes at least a whole word of the port.
  const bitsPerAddress = Math.max(elementBits * fieldsTogether, Math.min(laneWidth, memoryWidth));
  return { addresses, portBits: contiguous ? bits * fields : addresses * bitsPerAddress };
}

export function memoryWork(unit: 'load' | 'store', unitStride: boolean, job: VectorJob, machine: Machine): VectorWork {
  const { vlen, memoryWidth, addressGenerators, addressInterval } = machine;
  const { operation, vl, passCycles } = job;
  const data = job.groups.vd ?? job.groups.vs3;
  if (!data) throw new Error(`${operation.instruction.row.name} has no data operand`);
  const bits = activeBits(data, vl, machine);
  const { addresses, portBits } = demandOf(unitStride, data, job, machine);
  const generating = operation.sameAddresses ? 0 : Math.ceil(addresses / addressGenerators) * addressInterval;
  const addressCycles = machine.addressRunAhead ? generating : 0;
  const cycles = Math.max(passCycles, generating - addressCycles, Math.ceil(portBits / memoryWidth));

  // In a buffered pipe, a store's beats take the same way out as a load's.
  const wayOut = unit === 'load' || machine.bufferedPipes ? machine.vectorLoadLatency : 1;
  const latency = wayOut + (job.groups.vs2 && !operation.sameAddresses ? machine.indexLatency : 0);
  return {
    unit,
    cycles,
    latency,
    addressCycles,
    requests: Math.ceil((cycles * liveBits(data, vl, vlen)) / Math.max(1, bits)),
  };
}
