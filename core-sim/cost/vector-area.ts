import { banksOf, datapathWidth } from '../machine/datapath.ts';
import type { Machine } from '../machine/parameters.ts';
import { multiplyRates } from '../machine/multiply-rates.ts';
import type { VectorUnit } from '../machine/vector-pipes.ts';
import type { Prices } from './cost-model.ts';
import { type Hardware, type PartTable, registerBitArea } from './hardware.ts';

/** The datapath bits of a unit, in all the pipes that have one. */
export function bitsOf(unit: VectorUnit, { machine, pipes }: Hardware): number {
  return datapathWidth(machine) * pipes.filter((pipe) => pipe.includes(unit)).length;
}

const NARROWEST_FLOAT = 16;
/** Than a pipe with full forwarding, which `pipeBit` is for. */
const FORWARDING_PATHS_LESS = { none: 2, late: 1, full: 0 };

/** Flip-flops with all their ports, or SRAM in banks. */
export function vectorRegisterArea(machine: Machine, price: Prices): number {
  const { vlen, vectorReadPorts, vectorWritePorts } = machine;
  return vlen * (banksOf(machine) > 0 ? price('sramBit') : registerBitArea(vectorReadPorts, vectorWritePorts, price));
}

/** Banks have a crossbar between them and the ports. */
function registerFileArea({ machine }: Hardware, price: Prices): number {
  const { lanes, vectorReadPorts, vectorWritePorts } = machine;
  const crossbar = (datapathWidth(machine) / 32) * (vectorReadPorts + vectorWritePorts) * price('crossbarPoint');
  return 32 * vectorRegisterArea(machine, price) + banksOf(machine) * (lanes * price('registerBank') + crossbar);
}

/** In lockstep nothing waits, so there are no queues. */
function queueEntries({ machine, pipes }: Pick<Hardware, 'machine' | 'pipes'>): number {
  if (machine.vectorLockstep) return 0;
  return machine.vectorQueue * machine.vectorIssueWidth + machine.vectorPipeQueue * pipes.length;
}

/** For a machine that has a vector unit. */
export const vectorArea: PartTable = {
  vectorRegisterFile: registerFileArea,
  // An out-of-order core counts these with its other renaming.
  vectorRenaming: ({ machine }, price) =>
    machine.vectorRenaming && !machine.outOfOrder && !machine.bufferedPipes
      ? machine.vectorRenameRegisters * vectorRegisterArea(machine, price) + price('renameTableSlot')
      : 0,
  vectorControl: ({ machine, pipes }, price) =>
    price('vectorControl') +
    queueEntries({ machine, pipes }) * price('vectorQueueEntry') +
    pipes.length * price('pipeControl') +
    machine.lanes * price('laneControl'),
  vectorPipes({ machine, pipes }, price) {
    const buffers = machine.bufferedPipes ? machine.vlen * price('pipeBufferBit') : 0;
    const forwarding = price('vectorForwardingBit') * FORWARDING_PATHS_LESS[machine.vectorForwarding];
    const wideResults = machine.fullRateWidening ? price('wideResultBit') : 0;
    return pipes.length * (datapathWidth(machine) * (price('pipeBit') - forwarding + wideResults) + buffers);
  },
  vectorAlus(hardware, price) {
    const { machine } = hardware;
    const bits = bitsOf('alu', hardware);
    const fullBits = Math.min(bits, machine.fullVectorAlus * datapathWidth(machine));
    return fullBits * price('aluBit') + (bits - fullBits) * price('simpleAluBit');
  },
  // An element that is wider than a lane takes several beats, so no unit is wider than a lane.
  vectorMultipliers(hardware, price) {
    const { machine, elementBits } = hardware;
    const bits = bitsOf('multiply', hardware);
    const rated = Object.entries(multiplyRates(machine)).map(([width, rate]) =>
      Number(width) <= elementBits ? rate * Number(width) ** 2 : 0,
    );
    const cells = Math.max(
      bits * Math.min(elementBits, machine.laneWidth),
      (bits / datapathWidth(machine)) * Math.max(...rated),
    );
    return cells * price('multiplierCell');
  },
  vectorDividers(hardware, price) {
    const { machine, elementBits } = hardware;
    const share = machine.serialDivider ? Math.min(1, elementBits / datapathWidth(machine)) : 1;
    return ((bitsOf('divide', hardware) * share) / 32) * price('divider');
  },
  vectorFloatUnits(hardware, price) {
    const bits = Math.min(hardware.floatElementBits, Math.max(NARROWEST_FLOAT, hardware.machine.laneWidth));
    return bits && (bitsOf('float', hardware) / bits) * price(`fusedMultiplyAdd${bits}`);
  },
  vectorMemoryUnits({ machine, pipes }, price) {
    const units = pipes.filter((pipe) => pipe.includes('load') || pipe.includes('store')).length;
    const port = machine.memoryWidth * price('memoryPortBit') + machine.addressGenerators * price('addressGenerator');
    return units * port + machine.vectorLoadBuffer * machine.memoryWidth * price('registerBit');
  },
  // A buffer of one register for each option.
  addressUnit: ({ machine }, price) =>
    (Number(machine.addressRunAhead) + Number(machine.addressReuse)) * machine.vlen * registerBitArea(1, 1, price),
  crossLaneNetwork(hardware, price) {
    const { lanes, gather, slidesByPowersOfTwo } = hardware.machine;
    // Each lane's word can go to any lane, or with a serial gather one word can.
    const words = gather === 'serial' ? 1 : lanes;
    const crossbar = lanes > 1 ? (bitsOf('element', hardware) / 32) * words * price('crossbarPoint') : 0;
    return bitsOf('slide', hardware) * price(slidesByPowersOfTwo ? 'powerOfTwoSlideBit' : 'slideBit') + crossbar;
  },
};
