// Instructions that the scalar core hands to the vector unit's queue, and whose extension says what they then do.
import type { Hart } from '../hart/hart.ts';
import type { Instruction, RowBody } from '../isa/instruction.ts';
import type { Machine } from '../machine/parameters.ts';
import type { PipeUnit } from '../machine/vector-pipes.ts';
import type { Counts } from '../result.ts';

/** Neighbouring registers that an instruction reads or writes. */
export interface RegisterRun {
  readonly first: number;
  readonly count: number;
  /** Set for the extension's own registers. Others are vector registers. */
  readonly own?: boolean;
  /** Set if a source is needed whole until the end, or a result comes at the end. Others go by in order, and chain. */
  readonly whole?: boolean;
  /** How often it goes through a port of the vector register file: 1 unless set, and 0 for own registers. */
  readonly passes?: number;
}

/** What one execution asks of a machine. */
export interface OffloadedWork {
  /** One of the extension's units or of the vector pipes'. Only `load` and `store` reach memory. */
  readonly unit: PipeUnit;
  /** In the unit, given enough register ports. */
  readonly cycles: number;
  /** More cycles in the unit, which read nothing. */
  readonly padding?: number;
  /** From a cycle in the unit to the use of what it made. */
  readonly latency: number;
  readonly reads: readonly RegisterRun[];
  readonly writes: readonly RegisterRun[];
}

/** What timing knows of such a row. `facts` has the value of each of `factNames`. */
export interface Offload {
  readonly factNames: readonly string[];
  work(facts: readonly number[], instruction: Instruction, machine: Machine): OffloadedWork;
  counts(facts: readonly number[], vlen: number): Counts;
}

type Facts<Name extends string> = Readonly<Record<Name, number>>;

/** Runs of bytes in memory, all of one length. There may be 65,536. */
export interface Accessed {
  readonly addresses: readonly number[];
  readonly bytes: number;
}

export interface OffloadedRow<Name extends string, Own extends Machine> extends Omit<RowBody, 'timing' | 'semantics'> {
  readonly access?: 'load' | 'store';
  /** At most six 32-bit integers: all that its time and its counts depend on, beside its word and the machine. */
  readonly facts: readonly Name[];
  /** Carries it out. A row with an `access` also says what it accessed. */
  readonly run: (hart: Hart, instruction: Instruction) => Facts<Name> & { readonly accessed?: Accessed };
  readonly work: (facts: Facts<Name>, instruction: Instruction, machine: Own) => OffloadedWork;
  /** What it adds to a result's `counters`. */
  readonly counts: (facts: Facts<Name>, vlen: number) => Counts;
}

const TIMING_CLASSES = { load: 'vectorLoadCustom', store: 'vectorStoreCustom' } as const;
const NOTHING: Accessed = { addresses: [], bytes: 0 };

export function offloaded<const Name extends string, Own extends Machine>(row: OffloadedRow<Name, Own>): RowBody {
  const { access, facts: factNames, run, work, counts, ...encoding } = row;
  const named = (facts: readonly number[]): Facts<Name> =>
    Object.fromEntries(factNames.map((name, index) => [name, facts[index]])) as Facts<Name>;

  const runAndRecord = (hart: Hart, instruction: Instruction): void => {
    const { trace } = hart;
    const outcome = run(hart, instruction);
    if (access) {
      const { addresses, bytes } = outcome.accessed ?? NOTHING;
      trace.record(addresses.length);
      trace.record(bytes);
      for (const address of addresses) trace.recordElementAddress(address);
    }
    for (const name of factNames) trace.record(outcome[name]);
  };
  return {
    ...encoding,
    timing: access ? TIMING_CLASSES[access] : 'vectorCustom',
    semantics: { kind: 'routine', run: runAndRecord },
    offload: {
      factNames,
      work: (facts, instruction, machine) => work(named(facts), instruction, machine as Own),
      counts: (facts, vlen) => counts(named(facts), vlen),
    },
  };
}
