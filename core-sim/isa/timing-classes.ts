/** The operand values that an instruction leaves in the trace, one 32-bit word each, in this order. */
type Traced = readonly string[];

const NOTHING: Traced = [];
const ADDRESS: Traced = ['address'];
const STRIDED: Traced = ['address', 'stride'];
/** The address of each run is in the trace's list of addresses. */
const RUNS: Traced = ['runs', 'bytes in each'];

/** Instructions of one class take the same time on any machine. Each class lists what timing must be told. */
export const timingClasses = {
  alu: NOTHING,
  multiply: NOTHING,
  multiplyHigh: NOTHING,
  divide: ['dividend low', 'dividend high', 'divisor low', 'divisor high'],
  load: ADDRESS,
  store: ADDRESS,
  atomic: ADDRESS,
  branch: NOTHING,
  jump: NOTHING,
  jumpRegister: ['target'],
  csr: NOTHING,
  fence: NOTHING,
  fetchFence: NOTHING,
  system: NOTHING,
  fpAdd: NOTHING,
  fpMultiply: NOTHING,
  fpFused: NOTHING,
  fpDivide: NOTHING,
  fpConvert: NOTHING,
  /** Moves, sign changes, comparisons, minimum and maximum, class tests. */
  fpMove: NOTHING,

  vectorConfigure: ['vl', 'vtype'],
  vectorLoad: ADDRESS,
  vectorLoadFaultFirst: ['address', 'vl afterwards'],
  vectorLoadStrided: STRIDED,
  /** An indexed access leaves the address of each of its `vl` elements in the trace's list of addresses. */
  vectorLoadIndexed: NOTHING,
  vectorStore: ADDRESS,
  vectorStoreStrided: STRIDED,
  vectorStoreIndexed: NOTHING,
  vectorAlu: NOTHING,
  /** Shifts, narrowing shifts and clips. */
  vectorShift: NOTHING,
  /** Integer instructions that write a mask from elements. */
  vectorCompare: NOTHING,
  vectorMaskLogic: NOTHING,
  /** Merges, splats, copies and moves from a scalar register. */
  vectorMove: NOTHING,
  vectorMultiply: NOTHING,
  vectorDivide: NOTHING,
  vectorFloat: NOTHING,
  vectorFloatMultiply: NOTHING,
  vectorFloatDivide: NOTHING,
  vectorReduce: NOTHING,
  vectorFloatReduce: NOTHING,
  vectorOrderedReduce: NOTHING,
  /** The offset is in elements, and at most VLMAX. */
  vectorSlideUp: ['offset'],
  vectorSlideDown: ['offset'],
  vectorGather: NOTHING,
  vectorCompress: NOTHING,
  /** vid and viota. */
  vectorIndex: NOTHING,
  /** vcpop, vfirst, vmsbf, vmsif and vmsof. */
  vectorMaskScan: NOTHING,
  vectorToScalar: NOTHING,

  /** The offloaded instructions of custom extensions. Each row's own facts follow, and give its time. */
  vectorCustom: NOTHING,
  vectorLoadCustom: RUNS,
  vectorStoreCustom: RUNS,
} as const satisfies Record<string, Traced>;

export type TimingClass = keyof typeof timingClasses;

export const timingClassNames = Object.keys(timingClasses) as readonly TimingClass[];
