// Makes programs of a few instructions. Each is timed as the difference between two runs, so that all else cancels.
import { InputError } from '../../core-sim/input-error.ts';
import type { Workload } from '../../core-sim/workload.ts';
import type { Experiment } from './reference-case.ts';

export const sequenceKinds = ['repeat', 'loop', 'once'] as const;

export interface Sequence {
  readonly kind: (typeof sequenceKinds)[number];
  readonly body: string;
  readonly setUp: string;
  /** What each `$name` in the body stands for, in turn. */
  readonly rotate: Readonly<Record<string, readonly string[]>>;
  /** In the shorter run and in the longer. */
  readonly repeats: readonly [number, number];
}

export const DEFAULT_REPEATS = [24, 48] as const;

const BUFFER_BYTES = 65536;
/** Far more than a sequence needs, so that one which never ends fails soon. */
const MOST_INSTRUCTIONS = 100_000_000;
/** Of a scalar loop that outlasts whatever `once` leaves under way. */
const OUTLASTING_PASSES = 4096;

/** By their text. One that is timed on several machines is then assembled once. */
const workloads = new Map<string, Workload>();

function workloadOf(setUp: string, timed: string): Workload {
  const text = `
    _start: la a0, buffer
            ${setUp}
            call timed
            li a0, 0
            li a7, 93
            ecall
            .balign 64
    timed:  ${timed}
            ret
            .bss
            .balign 4096
    buffer: .zero ${BUFFER_BYTES}`;
  const program = { kind: 'assembly', name: 'sequence', files: { sequence: text } } as const;
  const workload = workloads.get(text) ?? { program, measure: 'timed', maxInstructions: MOST_INSTRUCTIONS };
  workloads.set(text, workload);
  return workload;
}

function bodyAt(turn: number, { body, rotate }: Sequence): string {
  return body.replace(/\$(\w+)/g, (_, name: string) => {
    if (!Object.hasOwn(rotate, name)) throw new InputError(`rotate does not say what $${name} stands for`);
    return rotate[name][turn % rotate[name].length];
  });
}

const countedLoop = (body: string): string => `.Lpass: ${body}\n addi s0, s0, -1\n bnez s0, .Lpass`;

function workloadWith(count: number, sequence: Sequence): Workload {
  const { kind, setUp } = sequence;
  if (kind === 'loop') return workloadOf(`${setUp}\n li s0, ${count}`, countedLoop(bodyAt(0, sequence)));
  const unrolled = Array.from({ length: count }, (_, turn) => bodyAt(turn, sequence)).join('\n');
  if (kind === 'repeat') return workloadOf(setUp, unrolled);
  return workloadOf(`${setUp}\n li s0, ${OUTLASTING_PASSES}`, `${unrolled}\n${countedLoop('')}`);
}

export function sequenceExperiment(sequence: Sequence): Experiment {
  const [fewer, more] = sequence.kind === 'once' ? [0, 1] : sequence.repeats;
  return { workload: workloadWith(more, sequence), less: workloadWith(fewer, sequence), repeats: more - fewer };
}
