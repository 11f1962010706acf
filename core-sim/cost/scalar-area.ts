import { type Hardware, type PartTable, registerBitArea } from './hardware.ts';

/** The coefficients are of a 32-bit core, and a part that holds words grows with them. */
const words = ({ xlen }: Hardware): number => xlen / 32;

export const scalarArea: PartTable = {
  fetchAndDecode: ({ machine }, price) => machine.issueWidth * price('decodeSlot'),
  branchPredictor(hardware, price) {
    const { branchPredictor, btbEntries, bhtEntries, rasEntries } = hardware.machine;
    if (branchPredictor === 'none') return 0;
    const addresses = btbEntries * price('btbEntry') + rasEntries * price('rasEntry');
    return price('predictorControl') + bhtEntries * price('bhtEntry') + words(hardware) * addresses;
  },
  issueLogic(hardware, price) {
    const { issueWidth } = hardware.machine;
    return words(hardware) * (issueWidth * price('pipelineSlot') + issueWidth ** 2 * price('forwardingPath'));
  },
  // x0 stores nothing.
  registerFile: ({ machine, xlen }, price) => 31 * xlen * registerBitArea(machine.readPorts, machine.writePorts, price),
  alus: (hardware, price) => hardware.machine.aluUnits * words(hardware) * price('executeUnit'),
  multipliers(hardware, price) {
    const { mulUnits, mulLatency, blocking } = hardware.machine;
    // A core that waits for each multiply can use a fraction of the array in each of its cycles.
    const passes = blocking === 'all' ? mulLatency : 1;
    return hardware.extensions.has('zmmul') ? (mulUnits * words(hardware) ** 2 * price('multiplier')) / passes : 0;
  },
  divider: (hardware, price) => (hardware.extensions.has('m') ? words(hardware) * price('divider') : 0),
  loadStoreUnits: (hardware, price) => hardware.machine.memoryUnits * words(hardware) * price('loadStoreUnit'),
  csrs: (hardware, price) => (hardware.extensions.has('zicsr') ? words(hardware) * price('csrs') : 0),
  floatRegisterFile: ({ machine, floatBits }, price) =>
    32 * floatBits * registerBitArea(machine.readPorts, machine.writePorts, price),
  floatUnits: ({ machine, floatBits }, price) =>
    floatBits && machine.fpUnits * price(`fusedMultiplyAdd${floatBits}`) + (floatBits / 32) * price('floatDivider'),
};
