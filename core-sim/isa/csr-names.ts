import { customCsrs } from '../extensions/custom-extension.ts';
import type { Isa } from './isa-string.ts';

/** Registers such as `pmpaddr0` to `pmpaddr63`, whose numbers count up from that of index 0. */
function series(name: (index: number) => string, base: number, first: number, last: number): Record<string, number> {
  const indices = Array.from({ length: last - first + 1 }, (_, step) => first + step);
  return Object.fromEntries(indices.map((index) => [name(index), base + index]));
}

/** The CSRs that assembly can name. scalar/csrs.ts says which of them a hart has. */
export const csrNumbers: Readonly<Record<string, number>> = {
  fflags: 0x001,
  frm: 0x002,
  fcsr: 0x003,

  vstart: 0x008,
  vxsat: 0x009,
  vxrm: 0x00a,
  vcsr: 0x00f,
  vl: 0xc20,
  vtype: 0xc21,
  vlenb: 0xc22,

  cycle: 0xc00,
  time: 0xc01,
  instret: 0xc02,
  cycleh: 0xc80,
  timeh: 0xc81,
  instreth: 0xc82,
  ...series((index) => `hpmcounter${index}`, 0xc00, 3, 31),
  ...series((index) => `hpmcounter${index}h`, 0xc80, 3, 31),

  sstatus: 0x100,
  sie: 0x104,
  stvec: 0x105,
  scounteren: 0x106,
  senvcfg: 0x10a,
  sscratch: 0x140,
  sepc: 0x141,
  scause: 0x142,
  stval: 0x143,
  sip: 0x144,
  satp: 0x180,

  mvendorid: 0xf11,
  marchid: 0xf12,
  mimpid: 0xf13,
  mhartid: 0xf14,
  mconfigptr: 0xf15,
  mstatus: 0x300,
  misa: 0x301,
  medeleg: 0x302,
  mideleg: 0x303,
  mie: 0x304,
  mtvec: 0x305,
  mcounteren: 0x306,
  menvcfg: 0x30a,
  mstatush: 0x310,
  menvcfgh: 0x31a,
  mcountinhibit: 0x320,
  mscratch: 0x340,
  mepc: 0x341,
  mcause: 0x342,
  mtval: 0x343,
  mip: 0x344,
  ...series((index) => `pmpcfg${index}`, 0x3a0, 0, 15),
  ...series((index) => `pmpaddr${index}`, 0x3b0, 0, 63),

  mcycle: 0xb00,
  minstret: 0xb02,
  mcycleh: 0xb80,
  minstreth: 0xb82,
  ...series((index) => `mhpmcounter${index}`, 0xb00, 3, 31),
  ...series((index) => `mhpmcounter${index}h`, 0xb80, 3, 31),
  ...series((index) => `mhpmevent${index}`, 0x320, 3, 31),

  ...Object.fromEntries(customCsrs.map(({ name, number }) => [name, number])),
};

const namesByNumber = new Map(Object.entries(csrNumbers).map(([name, number]) => [number, name]));

/** Its number in hex if it has no name, or belongs to a custom extension that `isa` lacks. */
export function csrName(number: number, isa?: Isa): string {
  const isForeign = isa && customCsrs.some((csr) => csr.number === number && !isa.extensions.has(csr.extension));
  return (isForeign ? undefined : namesByNumber.get(number)) ?? `0x${number.toString(16)}`;
}
