// The three standard streams are pipes, of which the input is empty. There are no other files.
import { Descriptor } from '../streams.ts';
import { answering, type Caller, Failure, type SystemCall, systemCall, wordBytes } from '../system-call.ts';

const MOST_VECTORS = 1024;

/** Where the fields that a C library looks at lie in `struct stat`, at either XLEN. */
const Stat = { size: 128, mode: 16, blockSize: 56 } as const;
const PIPE_MODE = 0o010600n;
const PIPE_BLOCK = 4096n;

const isStream = (descriptor: number): boolean => descriptor <= Descriptor.stderr;

function onStreams(name: string, number: number, result: number): SystemCall {
  return systemCall(name, number, (_, descriptor) => (isStream(descriptor) ? result : Failure.EBADF));
}

const read: SystemCall['serve'] = (_, descriptor) => (descriptor === Descriptor.stdin ? 0 : Failure.EBADF);

function write({ hart, streams }: Caller, descriptor: number, address: number, size: number): number {
  return streams.write(descriptor, hart.memory.slice(address, size, 'load')) ? size : Failure.EBADF;
}

function writeVectors(caller: Caller, descriptor: number, vectors: number, count: number): number {
  if (count > MOST_VECTORS) return Failure.EINVAL;
  const { hart } = caller;
  const bytes = wordBytes(hart);
  const word = (index: number): number => hart.toAddress(hart.memory.load(vectors + index * bytes, bytes));
  let total = 0;
  for (let index = 0; index < count; index++) {
    const written = write(caller, descriptor, word(2 * index), word(2 * index + 1));
    if (written < 0) return written;
    total += written;
  }
  return total;
}

function describe({ hart: { memory } }: Caller, descriptor: number, address: number): number {
  if (!isStream(descriptor)) return Failure.EBADF;
  memory.slice(address, Stat.size, 'store').fill(0);
  memory.store(address + Stat.mode, 4, PIPE_MODE);
  memory.store(address + Stat.blockSize, 4, PIPE_BLOCK);
  return 0;
}

/** An empty path stands for the descriptor itself. */
function describeAt(caller: Caller, descriptor: number, path: number, address: number): number {
  return caller.hart.memory.load(path, 1) === 0n ? describe(caller, descriptor, address) : Failure.ENOENT;
}

/** Those from 1024 on are newlib's own. */
const callsWithPaths = {
  getcwd: 17,
  mkdirat: 34,
  unlinkat: 35,
  faccessat: 48,
  chdir: 49,
  openat: 56,
  readlinkat: 78,
  renameat2: 276,
  faccessat2: 439,
  open: 1024,
  link: 1025,
  unlink: 1026,
  mkdir: 1030,
  access: 1033,
  stat: 1038,
  lstat: 1039,
};

export const fileCalls: readonly SystemCall[] = [
  onStreams('fcntl', 25, Failure.EINVAL),
  onStreams('ioctl', 29, Failure.ENOTTY),
  onStreams('close', 57, 0),
  onStreams('lseek', 62, Failure.ESPIPE),
  systemCall('read', 63, read),
  systemCall('write', 64, write),
  systemCall('readv', 65, read),
  systemCall('writev', 66, writeVectors),
  systemCall('newfstatat', 79, describeAt),
  systemCall('fstat', 80, describe),
  answering('statx', 291, Failure.ENOSYS),
  ...Object.entries(callsWithPaths).map(([name, number]) => answering(name, number, Failure.ENOENT)),
];
