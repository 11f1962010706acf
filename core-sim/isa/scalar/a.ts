import type { Hart } from '../../hart/hart.ts';
import { hex, Trap, TrapCause } from '../../hart/trap.ts';
import { encoding, Opcode } from '../encoding.ts';
import { inExtension, type Instruction, onlyAt, type RowBody } from '../instruction.ts';

/** Does the access, and gives `rd`. */
type Atomic = (hart: Hart, address: number, bytes: number, source: bigint) => bigint;

/** In the order of their `aq` and `rl` bits. On one hart they all mean the same. */
const ORDERINGS = ['', '.rl', '.aq', '.aqrl'];

function checkedAddress(hart: Hart, { rs1 }: Instruction, bytes: number, access: 'load' | 'store'): number {
  const address = hart.toAddress(hart.x[rs1]);
  hart.trace.record(address);
  if (address % bytes !== 0) {
    const cause = access === 'load' ? TrapCause.misalignedLoad : TrapCause.misalignedStore;
    throw new Trap(
      cause,
      `bad address: atomic access to ${hex(address)}, which is not a multiple of ${bytes}`,
      address,
    );
  }
  hart.memory.locate(address, bytes, access);
  return address;
}

/** A row for each width and ordering. */
function atomic(name: string, funct5: number, access: 'load' | 'store', perform: Atomic): RowBody[] {
  const atWidth = (letter: string, bytes: number): RowBody[] => {
    const run = (hart: Hart, instruction: Instruction): void => {
      const address = checkedAddress(hart, instruction, bytes, access);
      hart.setX(instruction.rd, perform(hart, address, bytes, BigInt.asIntN(8 * bytes, hart.x[instruction.rs2])));
    };
    return ORDERINGS.map((suffix, ordering) => ({
      name: `${name}.${letter}${suffix}`,
      syntax: access === 'load' ? 'rd, (rs1)' : 'rd, rs2, (rs1)',
      match: encoding(Opcode.AMO, Math.log2(bytes), (funct5 << 2) | ordering),
      timing: 'atomic',
      semantics: { kind: 'routine', run },
    }));
  };
  return [...atWidth('w', 4), ...onlyAt(64, atWidth('d', 8))];
}

/** `combine` sees both values sign-extended. */
function memoryOperation(name: string, funct5: number, combine: (old: bigint, source: bigint) => bigint): RowBody[] {
  return atomic(name, funct5, 'store', ({ memory }, address, bytes, source) => {
    const old = memory.load(address, bytes);
    memory.store(address, bytes, combine(old, source));
    return old;
  });
}

/** Extending the sign of both values keeps their unsigned order. */
const isBelow = (a: bigint, b: bigint): boolean => BigInt.asUintN(64, a) < BigInt.asUintN(64, b);

export const atomicOperations = inExtension('zaamo', [
  ...memoryOperation('amoadd', 0x00, (old, source) => old + source),
  ...memoryOperation('amoswap', 0x01, (_, source) => source),
  ...memoryOperation('amoxor', 0x04, (old, source) => old ^ source),
  ...memoryOperation('amoor', 0x08, (old, source) => old | source),
  ...memoryOperation('amoand', 0x0c, (old, source) => old & source),
  ...memoryOperation('amomin', 0x10, (old, source) => (old < source ? old : source)),
  ...memoryOperation('amomax', 0x14, (old, source) => (old < source ? source : old)),
  ...memoryOperation('amominu', 0x18, (old, source) => (isBelow(old, source) ? old : source)),
  ...memoryOperation('amomaxu', 0x1c, (old, source) => (isBelow(old, source) ? source : old)),
]);

export const reservations = inExtension('zalrsc', [
  ...atomic('lr', 0x02, 'load', (hart, address, bytes) => {
    hart.reservedAddress = address;
    return hart.memory.load(address, bytes);
  }),
  ...atomic('sc', 0x03, 'store', (hart, address, bytes, source) => {
    const isReserved = hart.reservedAddress === address;
    hart.reservedAddress = undefined;
    if (isReserved) hart.memory.store(address, bytes, source);
    return isReserved ? 0n : 1n;
  }),
]);
