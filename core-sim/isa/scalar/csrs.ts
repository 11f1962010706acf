// The control and status registers, a row each.
import { customCsrs } from '../../extensions/custom-extension.ts';
import { Control } from '../../hart/arena.ts';
import type { Hart } from '../../hart/hart.ts';
import type { MachineMode } from '../../hart/machine-mode.ts';
import { csrNumbers } from '../csr-names.ts';
import type { Extension } from '../extensions.ts';
import { extensionLetters, hasVectors, type Xlen } from '../isa-string.ts';
import { VILL } from '../vector/vtype.ts';

export interface Csr {
  /** What a machine needs besides Zicsr. */
  readonly extension?: Extension;
  /** Set if the register exists at one XLEN only. */
  readonly xlen?: Xlen;
  readonly read: (hart: Hart) => bigint;
  /** Takes an unsigned value of XLEN bits. A read-only register has none. */
  readonly write?: (hart: Hart, value: bigint) => void;
}

type Writable = Csr & Required<Pick<Csr, 'write'>>;

function controlWord(extension: Extension, word: number, largest: (hart: Hart) => number): Writable {
  return {
    extension,
    read: ({ control }) => BigInt(control[word]),
    write: (hart, value) => void (hart.control[word] = Number(value & BigInt(largest(hart)))),
  };
}

/** A register that shows two others side by side. */
function joined(high: Writable, low: Writable, lowBits: bigint): Csr {
  return {
    extension: low.extension,
    read: (hart) => (high.read(hart) << lowBits) | low.read(hart),
    write: (hart, value) => {
      high.write(hart, value >> lowBits);
      low.write(hart, value);
    },
  };
}

const fflags = controlWord('f', Control.fflags, () => 0b11111);
const frm = controlWord('f', Control.frm, () => 0b111);
const vxsat = controlWord('zve32x', Control.vxsat, () => 0b1);
const vxrm = controlWord('zve32x', Control.vxrm, () => 0b11);

function readVtype({ control, options }: Hart): bigint {
  const vtype = control[Control.vtype];
  return vtype === VILL ? 1n << BigInt(options.isa.xlen - 1) : BigInt(vtype);
}

const cycles = ({ environment }: Hart): bigint => BigInt(environment.cycles());
const instructions = ({ environment }: Hart): bigint => BigInt(environment.instructions());

/** A counter's read-only and machine-mode names, each with an upper half on RV32. */
function counter(name: keyof MachineMode['counterOffsets'], count: (hart: Hart) => bigint): Record<string, Csr> {
  const total = (hart: Hart): bigint => count(hart) + hart.machineMode.counterOffsets[name];
  const partFrom = (lowest: bigint): Writable => ({
    read: (hart) => total(hart) >> lowest,
    write: (hart, value) => {
      const before = BigInt.asUintN(hart.options.isa.xlen, total(hart) >> lowest);
      // The next instruction reads what was written, so the write does not count itself.
      const itself = name === 'instret' ? 1n : 0n;
      hart.machineMode.counterOffsets[name] += ((value - before) << lowest) - itself;
    },
  });
  const [low, high] = [partFrom(0n), partFrom(32n)];
  return {
    [name]: { read: low.read },
    [`${name}h`]: { read: high.read, xlen: 32 },
    [`m${name}`]: low,
    [`m${name}h`]: { ...high, xlen: 32 },
  };
}

function held(name: keyof MachineMode['csrs'], writableBits: (hart: Hart) => bigint = () => -1n): Csr {
  return {
    read: ({ machineMode }) => machineMode.csrs[name],
    write: (hart, value) => void (hart.machineMode.csrs[name] = value & writableBits(hart)),
  };
}

const Status = { MIE: 1n << 3n, MPIE: 1n << 7n, VS: 3n << 9n, MPP: 3n << 11n, FS: 3n << 13n };

/** The floating-point and vector units are always on, and always read as dirty. */
const mstatus: Csr = {
  read: ({ machineMode, options: { isa } }) => {
    const units = (isa.extensions.has('f') ? Status.FS : 0n) | (hasVectors(isa) ? Status.VS : 0n);
    const someDirty = units ? 1n << BigInt(isa.xlen - 1) : 0n;
    const enabled = machineMode.interruptsEnabled ? Status.MIE : 0n;
    const wereEnabled = machineMode.interruptsWereEnabled ? Status.MPIE : 0n;
    return someDirty | units | Status.MPP | enabled | wereEnabled;
  },
  write: ({ machineMode }, value) => {
    machineMode.interruptsEnabled = (value & Status.MIE) !== 0n;
    machineMode.interruptsWereEnabled = (value & Status.MPIE) !== 0n;
  },
};

function readMisa({ options: { isa } }: Hart): bigint {
  return (BigInt(isa.xlen / 32) << BigInt(isa.xlen - 2)) | BigInt(extensionLetters(isa));
}

const zero = (): bigint => 0n;
const ignore = (): void => undefined;

function allNamed(pattern: RegExp, csr: Csr): Record<string, Csr> {
  const names = Object.keys(csrNumbers).filter((name) => pattern.test(name));
  return Object.fromEntries(names.map((name) => [name, name.endsWith('h') ? { ...csr, xlen: 32 } : csr]));
}

/** By their names in csr-names.ts. */
export const csrs: Readonly<Record<string, Csr | undefined>> = {
  fflags,
  frm,
  fcsr: joined(frm, fflags, 5n),

  vstart: controlWord('zve32x', Control.vstart, ({ options }) => options.vlen - 1),
  vxsat,
  vxrm,
  vcsr: joined(vxrm, vxsat, 1n),
  vl: { extension: 'zve32x', read: ({ control }) => BigInt(control[Control.vl]) },
  vtype: { extension: 'zve32x', read: readVtype },
  vlenb: { extension: 'zve32x', read: ({ options }) => BigInt(options.vlen / 8) },

  // These ask for no Zicntr: compilers let any program read them, and ISA strings such as rv64gc leave it out.
  ...counter('cycle', cycles),
  ...counter('instret', instructions),
  time: { read: cycles },
  timeh: { read: (hart) => cycles(hart) >> 32n, xlen: 32 },

  mstatus,
  misa: { read: readMisa, write: ignore },
  mtvec: held('mtvec', () => ~2n),
  mepc: held('mepc', ({ options }) => (options.isa.extensions.has('zca') ? ~1n : ~3n)),
  mcause: held('mcause'),
  mtval: held('mtval'),
  mscratch: held('mscratch'),
  mie: held('mie'),

  // Start-up code touches these, but the hart has no identity, lower modes, protection, paging or event counters.
  ...allNamed(/^(mvendorid|marchid|mimpid|mhartid|mconfigptr|hpmcounter.*)$/, { read: zero }),
  ...allNamed(/^(mstatush|medeleg|mideleg|mip|mcounteren|mcountinhibit|menvcfgh?|satp|pmp.*|mhpm.*)$/, {
    read: zero,
    write: ignore,
  }),

  ...Object.fromEntries(customCsrs.map((csr) => [csr.name, csr])),
};
