import { type PartTable, registerBitArea } from './hardware.ts';
import { vectorRegisterArea } from './vector-area.ts';

/** For a core that is out of order. Whatever is searched or written by each issue slot grows with their number. */
export const outOfOrderArea: PartTable = {
  window: ({ machine }, price) => machine.windowEntries * price('windowEntry'),
  renaming({ machine, xlen, floatBits, pipes }, price) {
    const { readPorts, writePorts } = machine;
    const scalarBits = machine.renameRegisters * xlen + machine.fpRenameRegisters * floatBits;
    const vectorRegisters = pipes.length > 0 ? machine.vectorRenameRegisters : 0;
    const files = 1 + Number(floatBits > 0) + Number(pipes.length > 0);
    return (
      files * machine.issueWidth * price('renameTableSlot') +
      scalarBits * registerBitArea(readPorts, writePorts, price) +
      vectorRegisters * vectorRegisterArea(machine, price)
    );
  },
  stations: ({ machine }, price) =>
    (machine.stationEntries + machine.memoryStationEntries) *
    (price('stationEntry') + machine.issueWidth * price('wakeUpPort')),
  loadStoreQueues({ machine, xlen, pipes }, price) {
    const dataBits = Math.max(xlen, pipes.length > 0 ? machine.memoryWidth : 0);
    const addresses = (machine.loadQueue + machine.storeQueue) * price('accessEntry');
    return addresses + machine.storeQueue * dataBits * registerBitArea(1, 1, price);
  },
};
