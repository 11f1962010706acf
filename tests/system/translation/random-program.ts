// A random program: instructions of given rows, tied together by branches, loops, calls and jump tables.
import { LARGEST_HEAP, STACK_BYTES } from '../../../core-sim/execute/load.ts';
import type { HartOptions } from '../../../core-sim/hart/hart.ts';
import { csrNumbers } from '../../../core-sim/isa/csr-names.ts';
import type { InstructionRow } from '../../../core-sim/isa/instruction.ts';
import { instructionTable } from '../../../core-sim/isa/table.ts';
import type { Program } from '../../../core-sim/program/program.ts';
import type { EdgeValues } from '../../support/edge-values.ts';
import { addi, encode, loadAddress, op, Register, type Words } from './machine-code.ts';
import { POOL_ADDRESS } from './operand-pool.ts';
import { RandomInstructions } from './random-instruction.ts';

/** All that the program can write is in one segment: the pool, what it scribbles, and then its log. */
export const DATA_BYTES = 2 ** 22;
const LOG_ADDRESS = POOL_ADDRESS + 2 ** 18;
/** Code is near the data, or so far from it that it has a region of its own. */
const CODE_ADDRESSES = [0x8000_0000, 0x1_0000];

const { scratch, cursor, link, log, rounds, inner, handler } = Register;
const branchRows = instructionTable.filter(({ timing }) => timing === 'branch');

const bytesOf = (words: Words) => 4 * words.length;
const jumpOver = (words: Words) => op('jal', { imm: 4 + bytesOf(words) });

/** Logs the trap, and goes on after the instruction. */
const TRAP_HANDLER: Words = [
  ...['mcause', 'mtval', 'mepc'].flatMap((name) => [
    op('csrrs', { rd: handler, control: csrNumbers[name] }),
    op('sw', { rs1: log, rs2: handler }),
    addi(log, log, 8),
  ]),
  addi(handler, handler, 4),
  op('csrrw', { rs1: handler, control: csrNumbers.mepc }),
  op('csrrwi', { control: csrNumbers.vstart }),
  op('mret'),
];

/** Each takes pieces of code and makes one of them. A frame register is used by one structure at a time. */
function structures(random: EdgeValues): ((a: Words, b: Words) => Words)[] {
  const source = () => random.pick([random.below(scratch), rounds, cursor]);
  const branchOver = (words: Words) =>
    encode(random.pick(branchRows), { rs1: source(), rs2: source(), imm: 4 + bytesOf(words) });
  const repeat = (body: Words) => [...body, addi(inner, inner, -1), op('bne', { rs1: inner, imm: -4 - bytesOf(body) })];
  return [
    (a, b) => [...a, ...b],
    (a, b) => [branchOver([...a, 0]), ...a, jumpOver(b), ...b],
    (a, b) => [addi(inner, 0, 2), ...repeat([...a, ...b])],
    // A loop with two ways in.
    (a, b) => [addi(inner, 0, 2), branchOver(a), ...repeat([...a, ...b])],
    // A function with two callers.
    (a, b) => {
      const callee = [...a, op('jalr', { rs1: link })];
      const call = (after: Words) => op('jal', { rd: link, imm: -bytesOf(callee) - bytesOf(after) });
      return [jumpOver(callee), ...callee, call([]), ...b, call([0, ...b])];
    },
    // A table of eight jumps, each into another part of a slope that leads to one piece or the other.
    (a, b) => {
      const slope = Array.from({ length: 8 }, (_, step) =>
        step === 3 ? op('jal', { imm: 24 + bytesOf(a) }) : addi(1, 1, 1),
      );
      const pick = [op('andi', { rd: scratch, rs1: source(), imm: 28 }), op('auipc', { rd: link })];
      return [
        ...pick,
        op('add', { rd: link, rs1: link, rs2: scratch }),
        op('jalr', { rd: link, rs1: link, imm: 12 }),
        ...slope,
        ...a,
        jumpOver(b),
        ...b,
      ];
    },
  ];
}

export interface Recipe {
  readonly machine: HartOptions;
  readonly rows: readonly InstructionRow[];
  readonly pool: Uint8Array;
  readonly roundCount: number;
  /** Without a handler, the first trap ends the run. */
  readonly handlesTraps: boolean;
}

export function randomProgram(random: EdgeValues, { machine, rows, pool, roundCount, handlesTraps }: Recipe): Program {
  const entry = random.pick(CODE_ADDRESSES);
  const top = POOL_ADDRESS + DATA_BYTES + STACK_BYTES;
  const instructions = new RandomInstructions(random, machine, [entry + 20, top, top + LARGEST_HEAP]);
  const pieces = rows.map((row) => instructions.of(row));
  const body: number[] = [];
  while (pieces.length > 0) body.push(...random.pick(structures(random))(pieces.pop() ?? [], pieces.pop() ?? []));

  const round = [...body, addi(cursor, cursor, 8), addi(rounds, rounds, -1), op('beq', { rs1: rounds, imm: 8 })];
  const words = [
    jumpOver(TRAP_HANDLER),
    ...TRAP_HANDLER,
    ...(handlesTraps
      ? [...loadAddress(scratch, entry + 4), op('csrrw', { rs1: scratch, control: csrNumbers.mtvec })]
      : []),
    ...loadAddress(log, LOG_ADDRESS),
    addi(rounds, 0, roundCount),
    ...round,
    op('jal', { imm: -bytesOf(round) }),
    op('csrrw', { control: csrNumbers.mtvec }),
    addi(17, 0, 93),
    op('ecall'),
  ];
  const code = new Uint8Array(Uint32Array.from(words).buffer);
  const segments = [
    { address: entry, bytes: code, size: code.length, writable: false },
    { address: POOL_ADDRESS, bytes: pool, size: DATA_BYTES, writable: true },
  ];
  return {
    name: 'random',
    xlen: machine.isa.xlen,
    entry,
    segments,
    symbols: new Map(),
    minVlen: 0,
    sourceOf: () => undefined,
  };
}
