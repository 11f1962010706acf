// Finds the instructions of a loop that a hardware loop, address post-increment and tail predication would replace.
import type { Instruction } from '../../isa/instruction.ts';
import { scalarOperandsOf } from './operations.ts';
import { NO_REGISTER } from './step.ts';

/** What counters and pointers are made with: additions and left shifts. */
const STEPPING = /^(addi?w?|subw?|slliw?|sh[123]add)(\.uw)?$/;

/** An instruction of a loop, with those of the same loop that make its operands. */
interface Node {
  readonly instruction: Instruction;
  readonly inputs: Node[];
  /** Those that need its result as an address, a length or a loop count, and those that need it as data. */
  readonly steers: Node[];
  readonly feeds: Node[];
}

/** Whether an instruction takes `register` as a base address or a stride, and not as data. */
function addressesWith({ row: { timing }, rs1, rs2 }: Instruction, register: number): boolean {
  if (timing === 'store') return register === rs1 && register !== rs2;
  return timing === 'load' || timing.startsWith('vectorLoad') || timing.startsWith('vectorStore');
}

function linkBody(body: readonly Instruction[]): Node[] {
  const nodes = body.map((instruction): Node => ({ instruction, inputs: [], steers: [], feeds: [] }));
  const operands = body.map(scalarOperandsOf);
  // The first pass through the body sees what the one before left.
  const makers = new Map(operands.map(({ destination }, index) => [destination, nodes[index]]));
  nodes.forEach((node, index) => {
    const { sources, destination } = operands[index];
    for (const source of sources) {
      const maker = makers.get(source);
      if (!maker) continue;
      node.inputs.push(maker);
      (addressesWith(node.instruction, source) ? maker.steers : maker.feeds).push(node);
    }
    if (destination !== NO_REGISTER) makers.set(destination, node);
  });
  return nodes;
}

/** Removes from `nodes` each that fails `keeps`, until all that are left pass. */
function prune(nodes: Set<Node>, keeps: (node: Node) => boolean): void {
  for (let before = Infinity; nodes.size < before;) {
    before = nodes.size;
    for (const node of nodes) if (!keeps(node)) nodes.delete(node);
  }
}

/** The overhead among a block's instructions. There is none unless the block ends with the whole of a counted loop. */
export function loopOverheadOf(block: readonly Instruction[]): ReadonlySet<Instruction> {
  const last = block[block.length - 1];
  const start = last.row.timing === 'branch' ? block.findIndex(({ pc }) => pc === last.pc + last.imm) : -1;
  if (start < 0) return new Set();
  const nodes = linkBody(block.slice(start));
  const branch = nodes[nodes.length - 1];
  const controls = (node: Node): boolean => node === branch || node.instruction.row.timing === 'vectorConfigure';

  // What follows from constants and the number of the pass alone, and so from no data.
  const counted = new Set(nodes.filter((node) => controls(node) || STEPPING.test(node.instruction.row.name)));
  prune(counted, ({ inputs }) => inputs.every((input) => counted.has(input)));
  if (!counted.has(branch)) return new Set();

  // Of those, what leads to an address, a length or the branch. Iterating a set visits what is added meanwhile.
  const overhead = new Set([...counted].filter((node) => controls(node) || node.steers.length > 0));
  for (const { inputs } of overhead) for (const input of inputs) overhead.add(input);
  // A value that is also used as data must really be computed.
  prune(overhead, (node) => controls(node) || node.feeds.every((user) => overhead.has(user)));
  return new Set([...overhead].map(({ instruction }) => instruction));
}
