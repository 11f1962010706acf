/** Counts by name. Names with a count of zero are left out. */
export type Counts = Readonly<Record<string, number>>;

export interface SimulationResult {
  readonly cycles: number;
  readonly instructions: number;
  /** The low 32 bits of a0 at exit, unsigned. */
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  /** Present when an answer was checked. A wrong answer is a fault instead. */
  readonly verified?: true;
  /** Cycles by cause, useful issue included. They sum to `cycles`. */
  readonly stalls: Counts;
  /** Instructions by timing class. They sum to `instructions`. */
  readonly mix: Counts;
  /** Busy cycles by unit. */
  readonly units: Counts;
  /** Events, such as mispredicted branches. */
  readonly counters: Counts;
}

export type FaultKind = 'illegal-instruction' | 'bad-address' | 'limit' | 'trap' | 'wrong-answer' | 'bad-program';

/** Why a program gave no result. The same workload and machine always give the same fault. */
export interface Fault {
  readonly kind: FaultKind;
  /** The whole story in one line: the cause, the pc and the source line. */
  readonly message: string;
  /** In hex, since it may need 64 bits. */
  readonly pc?: string;
  readonly file?: string;
  readonly line?: number;
}

export type Outcome =
  { readonly status: 'done'; readonly result: SimulationResult } | { readonly status: 'failed'; readonly fault: Fault };
