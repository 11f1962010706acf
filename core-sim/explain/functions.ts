// Which function each executed instruction belongs to.
import { hex } from '../hart/trap.ts';
import type { Program } from '../program/program.ts';
import { transferOf } from '../timing/front-end/transfers.ts';
import type { Site } from './site-counter.ts';

export interface RunFunction {
  readonly name: string;
  readonly address: number;
  /** How often it was called, or jumped to from another function. */
  readonly calls: number;
  /** In the order of their addresses. */
  readonly sites: readonly Site[];
}

/**
 * Every label of handwritten assembly looks like a function. Those count that have a size, or that were called, or
 * reached through a register as `tail` does. Code with no symbol is named by its address.
 */
function functionStarts(sites: ReadonlyMap<number, Site>, { symbols }: Program): Map<number, string> {
  const labels = new Map<number, string>();
  const starts = new Map<number, string>();
  for (const [name, { address, size, isFunction }] of symbols) {
    if (isFunction && !labels.has(address)) labels.set(address, name);
    if (isFunction && size > 0) starts.set(address, name);
  }
  const add = (pc: number): void => void starts.set(pc, starts.get(pc) ?? labels.get(pc) ?? hex(pc));

  const [entry] = sites.keys();
  add(entry);
  for (const { instruction, followers } of sites.values()) {
    const transfer = transferOf(instruction);
    const { timing } = instruction.row;
    const isTail = transfer === 'jump' && timing === 'jumpRegister';
    for (const { pc } of [...followers.keys()].map((site) => site.instruction)) {
      const isTrap =
        transfer === undefined && instruction.row.name !== 'mret' && pc !== instruction.pc + instruction.size;
      if (transfer === 'call' || ((isTail || isTrap) && labels.has(pc))) add(pc);
    }
  }
  // Code before all of these was reached by a plain jump.
  const lowest = [...sites.keys()].reduce((least, pc) => Math.min(least, pc));
  if (![...starts.keys()].some((start) => start <= lowest)) add(lowest);
  return starts;
}

export function findFunctions(sites: ReadonlyMap<number, Site>, program: Program): RunFunction[] {
  const starts = [...functionStarts(sites, program)].sort(([a], [b]) => a - b);
  const members = starts.map((): Site[] => []);
  let index = 0;
  for (const [pc, site] of [...sites].sort(([a], [b]) => a - b)) {
    while (index + 1 < starts.length && starts[index + 1][0] <= pc) index++;
    members[index].push(site);
  }
  return starts.flatMap(([address, name], position) => {
    const own = members[position];
    if (own.length === 0) return [];
    const start = sites.get(address);
    const loopsBack = own
      .filter(({ instruction }) => transferOf(instruction) !== 'call')
      .reduce((sum, { followers }) => sum + ((start && followers.get(start)?.count) ?? 0), 0);
    return { name, address, calls: (start?.executions ?? 0) - loopsBack, sites: own };
  });
}
