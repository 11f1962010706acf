import { alignUp } from '../../../hart/arena.ts';
import { PAGE } from '../../load.ts';
import { answering, type Caller, Failure, type SystemCall, systemCall } from '../system-call.ts';

const MAP_FIXED = 0x10;
const MAP_ANONYMOUS = 0x20;
const MREMAP_MAYMOVE = 1;

function map({ heap }: Caller, address: number, size: number, _protection: number, flags: number): number {
  if (!(flags & MAP_ANONYMOUS)) return Failure.ENODEV;
  const isFixed = (flags & MAP_FIXED) !== 0;
  if (size === 0 || (isFixed && address % PAGE !== 0)) return Failure.EINVAL;
  return (isFixed ? heap.mapAt(address, size) : heap.map(size)) ?? Failure.ENOMEM;
}

function unmap({ heap }: Caller, address: number, size: number): number {
  if (size === 0 || address % PAGE !== 0) return Failure.EINVAL;
  heap.unmap(address, size);
  return 0;
}

function remap({ hart, heap }: Caller, address: number, oldSize: number, newSize: number, flags: number): number {
  if (newSize === 0 || address % PAGE !== 0 || flags > MREMAP_MAYMOVE) return Failure.EINVAL;
  const [before, after] = [alignUp(oldSize, PAGE), alignUp(newSize, PAGE)];
  if (after <= before) {
    heap.unmap(address + after, before - after);
    return address;
  }
  const moved = flags === MREMAP_MAYMOVE ? heap.map(after) : undefined;
  if (moved === undefined) return Failure.ENOMEM;
  hart.memory.slice(moved, before, 'store').set(hart.memory.slice(address, before, 'load'));
  heap.unmap(address, before);
  return moved;
}

function refetch({ hart }: Caller): number {
  hart.environment.refetch();
  return 0;
}

export const memoryCalls: readonly SystemCall[] = [
  systemCall('brk', 214, ({ heap }, address) => heap.moveBreak(address)),
  systemCall('munmap', 215, unmap),
  systemCall('mremap', 216, remap),
  systemCall('mmap', 222, map),
  answering('mprotect', 226, 0),
  answering('madvise', 233, 0),
  systemCall('riscv_flush_icache', 259, refetch),
];
