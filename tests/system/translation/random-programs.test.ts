import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { execute, type ExecutionOptions } from '../../../core-sim/execute/execute.ts';
import { ProgramFault } from '../../../core-sim/execute/program-fault.ts';
import type { TraceConsumer } from '../../../core-sim/execute/trace.ts';
import { ArenaOffset } from '../../../core-sim/hart/arena.ts';
import { whyMissing } from '../../../core-sim/isa/decode.ts';
import type { InstructionRow } from '../../../core-sim/isa/instruction.ts';
import { parseIsa } from '../../../core-sim/isa/isa-string.ts';
import { instructionTable } from '../../../core-sim/isa/table.ts';
import type { Program } from '../../../core-sim/program/program.ts';
import { EdgeValues } from '../../support/edge-values.ts';
import { operandPool, POOL_ADDRESS } from './operand-pool.ts';
import { DATA_BYTES, randomProgram } from './random-program.ts';

/** RVSWEEP_TEST_SCALE repeats each test with other programs. */
const SCALE = Number(process.env.RVSWEEP_TEST_SCALE ?? 1);
const ROWS_PER_PROGRAM = 24;
/** The frame of a random program is made of these. */
const FRAME = new Set(['branch', 'jump', 'jumpRegister', 'system']);

const digest = (bytes: NodeJS.ArrayBufferView) => createHash('md5').update(bytes).digest('hex');

/** All that can be seen of a run: each chunk of its trace with the blocks, its end, its registers and its memory. */
function observe(program: Program, options: ExecutionOptions) {
  const seen = { chunks: [] as string[], blocks: '', arena: new ArrayBuffer(0) as ArrayBufferLike };
  const consumer: TraceConsumer = {
    consume({ words, length, addresses, addressCount }, blocks) {
      seen.chunks.push(digest(words.subarray(0, length)) + digest(addresses.subarray(0, addressCount)));
      seen.blocks = digest(Float64Array.from(blocks.flatMap(({ pc, end }) => [pc, end])));
      seen.arena = words.buffer;
    },
    cycles: () => 0,
  };
  const stateOf = ({ chunks, blocks, arena }: typeof seen) => ({
    chunkCount: chunks.length,
    trace: digest(Buffer.from(chunks.join())),
    blocks,
    scalarState: Buffer.from(arena.slice(ArenaOffset.x, ArenaOffset.translation)).toString('hex'),
    vectorRegisters: Buffer.from(arena.slice(ArenaOffset.v, ArenaOffset.v + 4 * options.vlen)).toString('hex'),
  });
  try {
    const { memory, exitCode, instructions, stdout, stderr } = execute(program, options, consumer);
    const end = { exitCode, instructions, stdout, stderr };
    return { end, memory: digest(memory.slice(POOL_ADDRESS, DATA_BYTES, 'load')), ...stateOf(seen) };
  } catch (error) {
    if (!(error instanceof ProgramFault)) throw error;
    return { fault: error.fault, ...stateOf(seen) };
  }
}

describe.each([32, 64])('on RV%i', (xlen) => {
  const random = new EdgeValues();
  const isa = parseIsa(`rv${xlen}gcv_zba_zbb_zbs_zicond_zfh_zvfh`);
  const rows = instructionTable.filter(
    (row) => (row.xlen ?? xlen) === xlen && !whyMissing(row, isa) && !FRAME.has(row.timing),
  );
  const scalarRows = rows.filter((row) => !row.vector);

  /** Runs a program both ways, and gives what was seen. */
  function compare(
    pool: Uint8Array,
    chosen: readonly InstructionRow[],
    roundCount: number,
    { handlesTraps = true, maxInstructions = 1e8 } = {},
  ) {
    const agnosticFill = random.below(8) === 0 ? 'ones' : 'undisturbed';
    const machine = { isa, vlen: random.pick([32, 64, 128, 128, 256, 512]), agnosticFill } as const;
    const program = randomProgram(random, { machine, rows: chosen, pool, roundCount, handlesTraps });
    const interpreted = observe(program, { ...machine, maxInstructions, accelerate: false });
    const translated = observe(program, {
      ...machine,
      maxInstructions,
      accelerate: true,
      hotAfter: random.pick([0, 1, 1, 2]),
    });
    expect(translated, `${chosen.map(({ name }) => name).join(' ')} at VLEN ${machine.vlen}`).toEqual(interpreted);
    return interpreted;
  }

  const some = (from: readonly InstructionRow[], length: number) => Array.from({ length }, () => random.pick(from));

  test('translation changes nothing that any row does', { repeats: SCALE - 1 }, () => {
    const pool = operandPool(random);
    const left = [...rows, ...scalarRows];
    while (left.length > 0) {
      const chosen = Array.from(
        { length: Math.min(ROWS_PER_PROGRAM, left.length) },
        () => left.splice(random.below(left.length), 1)[0],
      );
      expect(compare(pool, chosen, 8)).toHaveProperty('end');
    }
  });

  test('the trace is cut into the same chunks', { repeats: SCALE - 1 }, () => {
    const indexed = rows.filter(({ timing }) => timing.endsWith('Indexed'));
    for (const chosen of [some(scalarRows, 40), some(indexed, 40)]) {
      expect(compare(operandPool(random), chosen, 150).chunkCount).toBeGreaterThan(1);
    }
  });

  test('a run stops at the same instruction, by a trap or at the limit', { repeats: SCALE - 1 }, () => {
    const pool = operandPool(random);
    const kinds = Array.from({ length: 30 }, (_, index) => {
      const ending = index % 2 ? { handlesTraps: false } : { maxInstructions: 100 + random.below(10_000) };
      const seen = compare(pool, some(index % 3 ? scalarRows : rows, 12), 60, ending);
      return 'fault' in seen ? seen.fault?.kind : 'none';
    });
    expect(kinds).toEqual(expect.arrayContaining(['limit', 'bad-address']));
  });
});
