// The simulator's innermost loop, which takes known steps from situation to situation. It is in WebAssembly, which runs
// it about twice as fast as JavaScript. Positions in the arrays count words.
import { block, branch, branchIf, type Code, either, loop, repeatWhile, select, when } from '../../wasm/code.ts';
import type { Local } from '../../wasm/locals.ts';
import { i32 } from '../../wasm/numeric.ts';
import { heapModule, increase, ONE, read, type Variables, write, ZERO } from '../../wasm/word-arrays.ts';

/** A slot of the hash table. Its step is 0 while it is empty. */
export const Slot = { situation: 0, step: 1, root: 2, transition: 3, words: 4 } as const;
export const [SITUATION_HASH, STEP_HASH] = [0x9e3779b1, 0x85ebca6b];

/** A node that compares a cell with a column. If they are equal, the next node is the one that lies after it. */
export const Test = { cell: 0, column: 1, otherwise: 2, words: 3 } as const;

/**
 * A node whose first word is negative: the complement of the length of its writes, which follow it. `changes` is 0 if the
 * same step would come to this leaf again.
 */
export const Leaf = {
  notWriteWords: 0,
  next: 1,
  chores: 2,
  changes: 3,
  uses: 4,
  earlierUsed: 5,
  outcome: 6,
  words: 7,
} as const;

/** Each leaf has this many words of writes, if need be to the spare cell, so that the host need not guess how many. */
export const LEAST_WRITE_WORDS = 4;
export const SPARE_CELL = 0;

/** The leaf at which every way that is not yet known ends. */
export const UNKNOWN = 0;

/** What the loop starts from and leaves behind. `latestUsed` begins a chain of the leaves that have uses. */
export const Progress = { situation: 0, index: 1, done: 2, latestUsed: 3, words: 4 } as const;

const PARAMETERS = ['progress', 'slots', 'slotBits', 'nodes', 'contents', 'ids', 'repeats', 'length'] as const;
const LOCALS = [
  'situation',
  'index',
  'done',
  'step',
  'slot',
  'node',
  'first',
  'write',
  'left',
  'times',
  'chores',
] as const;

type Own = Variables<typeof PARAMETERS> & Variables<typeof LOCALS>;

function findRoot({ slots, slotBits, situation, step, slot, node }: Own): Code {
  const hash = i32.add(i32.mul(situation.get, i32.const(SITUATION_HASH)), i32.mul(step.get, i32.const(STEP_HASH)));
  const differs = (word: number, key: Local): Code => i32.xor(read(slots, slot.get, word), key.get);
  const lastSlot = i32.sub(i32.shl(i32.const(Slot.words), slotBits.get), ONE);
  const again = Symbol();
  const tryNext = [slot.set(i32.and(i32.add(slot.get, i32.const(Slot.words)), lastSlot)), branch(again)];
  const isOther = i32.or(differs(Slot.step, step), differs(Slot.situation, situation));
  return [
    slot.set(i32.mul(i32.shr_u(hash, i32.sub(i32.const(32), slotBits.get)), i32.const(Slot.words))),
    loop(again, when(isOther, when(read(slots, slot.get, Slot.step), tryNext))),
    node.set(read(slots, slot.get, Slot.root)),
  ];
}

function findLeaf({ nodes, contents, node, first }: Own): Code {
  const isEqual = i32.eq(read(contents, first.get), read(nodes, node.get, Test.column));
  const isTest = i32.ge_s(first.tee(read(nodes, node.get)), ZERO);
  const tryOther = node.set(read(nodes, node.get, Test.otherwise));
  return repeatWhile(isTest, either(isEqual, increase(node, i32.const(Test.words)), tryOther));
}

/** Their order does not matter, since each is to another cell. */
function makeWrites({ nodes, contents, node, first, write: at }: Own): Code {
  const writeAt = (position: Code, offset: number): Code =>
    write(contents, read(nodes, position, Leaf.words + offset), 0, read(nodes, position, Leaf.words + offset + 1));
  const hasMore = i32.gt_s(at.get, i32.const(LEAST_WRITE_WORDS));
  return [
    Array.from({ length: LEAST_WRITE_WORDS / 2 }, (_, each) => writeAt(node.get, 2 * each)),
    at.set(i32.xor(first.get, i32.const(-1))),
    repeatWhile(hasMore, [increase(at, i32.const(-2)), writeAt(i32.add(node.get, at.get), 0)]),
  ];
}

function takeLeaf({ progress, nodes, repeats, situation, index, done, node, left, times, chores }: Own): Code {
  const field = (word: number): Code => read(nodes, node.get, word);
  const isLast = i32.eq(times.get, left.get);
  return [
    chores.set(field(Leaf.chores)),
    left.set(i32.sub(read(repeats, index.get), done.get)),
    times.set(select(field(Leaf.changes), ONE, left.get)),
    when(i32.eqz(field(Leaf.uses)), [
      write(nodes, node.get, Leaf.earlierUsed, read(progress, ZERO, Progress.latestUsed)),
      write(progress, ZERO, Progress.latestUsed, node.get),
    ]),
    write(nodes, node.get, Leaf.uses, i32.add(field(Leaf.uses), times.get)),
    situation.set(field(Leaf.next)),
    either(isLast, [increase(index, ONE), done.set(ZERO)], increase(done, ONE)),
  ];
}

function follow(variables: Own): Code {
  const { progress, ids, length, index, step, node, chores } = variables;
  const kept = ['situation', 'index', 'done'] as const;
  const stop = Symbol();
  return [
    kept.map((name) => variables[name].set(read(progress, ZERO, Progress[name]))),
    block(
      stop,
      repeatWhile(i32.lt_s(index.get, length.get), [
        step.set(read(ids, index.get)),
        findRoot(variables),
        findLeaf(variables),
        branchIf(i32.eq(node.get, i32.const(UNKNOWN)), stop),
        makeWrites(variables),
        takeLeaf(variables),
        branchIf(chores.get, stop),
      ]),
    ),
    kept.map((name) => write(progress, ZERO, Progress[name], variables[name].get)),
    chores.get,
  ];
}

/** It stops at the end, or before an unknown step, or after one with chores, and gives those. */
export const followModule = heapModule(PARAMETERS, LOCALS, follow);
