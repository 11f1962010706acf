// A process of one thread, alone on its machine.
import { LARGEST_HEAP, STACK_BYTES } from '../../load.ts';
import { ProgramStop } from '../program-stop.ts';
import { Descriptor } from '../streams.ts';
import {
  answering,
  type Caller,
  Failure,
  fillWithNoise,
  PROCESS_ID,
  storeWords,
  type SystemCall,
  systemCall,
  wordBytes,
} from '../system-call.ts';

function exit(name: string, number: number): SystemCall {
  return { ...systemCall(name, number, ({ hart }, status) => (hart.exitCode = status >>> 0)), bypassesHandler: true };
}

const SIGNAL_NAMES = '0 HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM'.split(' ');
const LONGEST_QUOTE = 300;

/** No handler ever runs, so a signal is fatal. A failed assertion has by then said why on standard error. */
function raise({ streams }: Caller, signal: number): number {
  if (signal === 0) return 0;
  const name = signal < SIGNAL_NAMES.length ? `SIG${SIGNAL_NAMES[signal]}` : `signal ${signal}`;
  const lastWords = streams.text(Descriptor.stderr).slice(-LONGEST_QUOTE).replace(/\s+/g, ' ').trim();
  const ending = name === 'SIGABRT' ? 'aborted' : `raised ${name}`;
  throw new ProgramStop('trap', `the program ${ending}${lastWords && ` after writing "${lastWords}"`}`);
}

const FUTEX_COMMAND = 0x7f;
const FUTEX_WAITS = new Set([0, 9]);

function futex({ hart }: Caller, address: number, operation: number, expected: number): number {
  if (!FUTEX_WAITS.has(operation & FUTEX_COMMAND)) return 0;
  if (Number(hart.memory.load(address, 4)) !== (expected | 0)) return Failure.EAGAIN;
  throw new ProgramStop('trap', 'the program waits for another thread, but it has only one');
}

const RLIMIT_STACK = 3;
const UNLIMITED = -1;

function readLimit({ hart }: Caller, resource: number, address: number, bytes: number): number {
  const limit = resource === RLIMIT_STACK ? STACK_BYTES : UNLIMITED;
  if (address !== 0) storeWords(hart, address, [limit, limit], bytes);
  return 0;
}

const NAME_BYTES = 65;

function readSystemName({ hart }: Caller, address: number): number {
  const fields = ['Linux', 'rvsweep', '6.6.0', '', `riscv${hart.options.isa.xlen}`, ''];
  const text = fields.map((field) => field.padEnd(NAME_BYTES, '\0')).join('');
  hart.memory.slice(address, text.length, 'store').set(new TextEncoder().encode(text));
  return 0;
}

/** glibc's qsort asks how much memory there is before it chooses its algorithm. */
function readSystemFacts({ hart }: Caller, address: number): number {
  const [uptimeAndLoads, totalAndFree, buffersAndSwap] = [
    [0, 0, 0, 0],
    [LARGEST_HEAP, LARGEST_HEAP],
    [0, 0, 0, 0],
  ];
  const [processes, highMemory, memoryUnit] = [1, [0, 0], 1];
  storeWords(hart, address, [uptimeAndLoads, totalAndFree, buffersAndSwap, processes, highMemory, memoryUnit].flat());
  return 0;
}

function readRandom({ hart }: Caller, address: number, size: number): number {
  fillWithNoise(hart.memory.slice(address, size, 'store'));
  return size;
}

function readAffinity({ hart }: Caller, _process: number, _size: number, address: number): number {
  storeWords(hart, address, [1]);
  return wordBytes(hart);
}

const identities = { getpid: 172, getppid: 173, getuid: 174, geteuid: 175, getgid: 176, getegid: 177, gettid: 178 };

export const processCalls: readonly SystemCall[] = [
  exit('exit', 93),
  exit('exit_group', 94),
  answering('set_tid_address', 96, PROCESS_ID),
  systemCall('futex', 98, futex),
  answering('set_robust_list', 99, Failure.ENOSYS),
  systemCall('sched_getaffinity', 123, readAffinity),
  answering('sched_yield', 124, 0),
  systemCall('kill', 129, (caller, _process, signal) => raise(caller, signal)),
  systemCall('tkill', 130, (caller, _thread, signal) => raise(caller, signal)),
  systemCall('tgkill', 131, (caller, _process, _thread, signal) => raise(caller, signal)),
  answering('sigaltstack', 132, 0),
  answering('rt_sigaction', 134, 0),
  answering('rt_sigprocmask', 135, 0),
  systemCall('uname', 160, readSystemName),
  systemCall('getrlimit', 163, (caller, kind, address) => readLimit(caller, kind, address, wordBytes(caller.hart))),
  ...Object.entries(identities).map(([name, number]) => answering(name, number, PROCESS_ID)),
  systemCall('sysinfo', 179, readSystemFacts),
  answering('riscv_hwprobe', 258, Failure.ENOSYS),
  systemCall('prlimit64', 261, (caller, _process, kind, _new, address) => readLimit(caller, kind, address, 8)),
  systemCall('getrandom', 278, readRandom),
  answering('rseq', 293, Failure.ENOSYS),
  systemCall('futex_time64', 422, futex),
];
