import { datapathWidth } from '../machine/datapath.ts';
import type { VectorUnit } from '../machine/vector-pipes.ts';
import { type Hardware, type PartTable, registerBitArea } from './hardware.ts';

/** The datapath bits of a unit, in all the pipes that have one. */
function bitsOf(unit: VectorUnit, { machine, pipes }: Hardware): number {
  return datapathWidth(machine) * pipes.filter((pipe) => pipe.includes(unit)).length;
}

const NARROWEST_FLOAT = 16;

/** For a machine that has a vector unit. */
export const vectorArea: PartTable = {
  vectorRegisterFile: ({ machine }, price) =>
    32 * machine.vlen * registerBitArea(machine.vectorReadPorts, machine.vectorWritePorts, price),
  vectorControl: ({ machine, pipes }, price) =>
    price('vectorControl') +
    machine.vectorQueue * machine.vectorIssueWidth * price('vectorQueueEntry') +
    pipes.length * price('pipeControl') +
    machine.lanes * price('laneControl'),
  vectorPipes({ machine, pipes }, price) {
    const buffers = machine.bufferedPipes ? machine.vlen * price('pipeBufferBit') : 0;
    return pipes.length * (datapathWidth(machine) * price('pipeBit') + buffers);
  },
  vectorAlus: (hardware, price) => bitsOf('alu', hardware) * price('aluBit'),
  // An element that is wider than a lane takes several beats, so no unit is wider than a lane.
  vectorMultipliers: (hardware, price) =>
    bitsOf('multiply', hardware) * Math.min(hardware.elementBits, hardware.machine.laneWidth) * price('multiplierCell'),
  vectorDividers: (hardware, price) => (bitsOf('divide', hardware) / 32) * price('divider'),
  vectorFloatUnits(hardware, price) {
    const bits = Math.min(hardware.floatElementBits, Math.max(NARROWEST_FLOAT, hardware.machine.laneWidth));
    return bits && (bitsOf('float', hardware) / bits) * price(`fusedMultiplyAdd${bits}`);
  },
  vectorMemoryUnits({ machine, pipes }, price) {
    const units = pipes.filter((pipe) => pipe.includes('load') || pipe.includes('store')).length;
    const port = machine.memoryWidth * price('memoryPortBit') + machine.addressGenerators * price('addressGenerator');
    return units * port + machine.vectorLoadBuffer * machine.memoryWidth * price('registerBit');
  },
  crossLaneNetwork(hardware, price) {
    const { lanes } = hardware.machine;
    // Each lane's word can go to any lane.
    const crossbar = lanes > 1 ? (bitsOf('element', hardware) / 32) * lanes * price('crossbarPoint') : 0;
    return bitsOf('slide', hardware) * price('slideBit') + crossbar;
  },
};
