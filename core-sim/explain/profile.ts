// A run's cycles by function, loop and instruction. At each level they add up exactly to the run's, cause by cause.
import { hex } from '../hart/trap.ts';
import type { Program } from '../program/program.ts';
import type { Counts } from '../result.ts';
import { causeNames } from '../timing/causes.ts';
import { countsOf, wholeCycles } from '../timing/ledger.ts';
import { type CodeLine, CodeLines } from './code-line.ts';
import { findFunctions, type RunFunction } from './functions.ts';
import { findLoops, type Loop } from './loops.ts';
import type { Site } from './site-counter.ts';

export interface Spent {
  readonly cycles: number;
  /** They sum to `cycles`. */
  readonly stalls: Counts;
}

/** An instruction has the cycles in which it was the next to issue. */
export interface InstructionProfile extends CodeLine, Spent {
  readonly executions: number;
  /** Of a vector instruction: the cycles that it worked in a pipe, and those that it was held there. */
  readonly pipe?: { readonly working: number; readonly held: number };
}

/** What a function calls is not counted in it. */
export interface FunctionProfile extends Spent {
  readonly name: string;
  readonly pc: string;
  readonly calls: number;
  readonly instructions: number;
}

/** A loop without the loops inside it, or the part of a function that is in no loop. */
export interface Region extends Spent {
  /** Its label, or its place in its function. */
  readonly name: string;
  readonly function: string;
  readonly pc: string;
  readonly loop?: {
    readonly iterations: number;
    readonly entries: number;
    /** The `pc` of each loop directly inside it. */
    readonly inner: readonly string[];
    readonly cyclesWithInner: number;
  };
  /** A cycle at which it runs in its stride, for a timeline to start from. */
  readonly typicalCycle: number;
  readonly code: readonly InstructionProfile[];
}

/** The hottest come first. */
export interface Profile {
  readonly functions: readonly FunctionProfile[];
  readonly regions: readonly Region[];
}

const hottestFirst = <Item extends Spent>(items: Item[]): Item[] => items.sort((a, b) => b.cycles - a.cycles);

/** Shares out the run's whole cycles of each cause among the sites, by the slots that each was charged. */
function shareCycles(sites: readonly Site[], stalls: Counts, issueWidth: number): (some: readonly Site[]) => Spent {
  const positions = new Map(sites.map((site, position) => [site, position]));
  const byCause = causeNames.map((name, cause) => {
    const slots = sites.map((site) => site.slots[cause]);
    return wholeCycles(slots, issueWidth, stalls[name] ?? 0);
  });
  return (some) => {
    const chosen = some.map((site) => positions.get(site) ?? 0);
    const amounts = byCause.map((cycles) => chosen.reduce((sum, position) => sum + cycles[position], 0));
    return { cycles: amounts.reduce((sum, amount) => sum + amount), stalls: countsOf(causeNames, amounts) };
  };
}

export function buildProfile(
  sites: ReadonlyMap<number, Site>,
  program: Program,
  stalls: Counts,
  issueWidth: number,
): Profile {
  const spentBy = shareCycles([...sites.values()], stalls, issueWidth);
  const lines = new CodeLines(program);
  const functions = findFunctions(sites, program);
  const owners = new Map(functions.flatMap((owner) => owner.sites.map((site) => [site, owner] as const)));

  function describeSite(site: Site): InstructionProfile {
    const { instruction, executions, pipeCycles, heldCycles } = site;
    const pipe = { working: pipeCycles - heldCycles, held: heldCycles };
    return { ...lines.of(instruction), executions, ...spentBy([site]), ...(pipeCycles > 0 && { pipe }) };
  }

  function describeRegion(head: Site, members: readonly Site[]): Region {
    const { name, address } = owners.get(head) as RunFunction;
    const { pc } = head.instruction;
    return {
      name: lines.labelAt(pc) ?? (pc === address ? name : `${name}+0x${(pc - address).toString(16)}`),
      function: name,
      pc: hex(pc),
      ...spentBy(members),
      typicalCycle: head.typicalCycle,
      code: [...members].sort((a, b) => a.instruction.pc - b.instruction.pc).map(describeSite),
    };
  }

  const loops = findLoops(sites);
  const cyclesWithin = new Map<Loop, number>();
  const looping = loops.map((loop): Region => {
    const { head, entries } = loop;
    const region = describeRegion(head, loop.sites);
    const cyclesWithInner = loop.inner.reduce((sum, each) => sum + (cyclesWithin.get(each) ?? 0), region.cycles);
    cyclesWithin.set(loop, cyclesWithInner);
    const inner = loop.inner.map((each) => hex(each.head.instruction.pc));
    return { ...region, loop: { iterations: head.executions, entries, inner, cyclesWithInner } };
  });
  const inLoops = new Set(loops.flatMap((loop) => loop.sites));
  const straight = functions.flatMap((owner) => {
    const rest = owner.sites.filter((site) => !inLoops.has(site));
    return rest.length > 0 ? { ...describeRegion(rest[0], rest), name: owner.name } : [];
  });

  return {
    functions: hottestFirst(
      functions.map(({ name, address, calls, sites: own }) => ({
        name,
        pc: hex(address),
        calls,
        instructions: own.reduce((sum, { executions }) => sum + executions, 0),
        ...spentBy(own),
      })),
    ),
    regions: hottestFirst([...looping, ...straight]),
  };
}

const MOST_HOT_REGIONS = 5;
const LEAST_HOT_SHARE = 0.05;

/** The regions that are worth reading: the hottest, and the next few that each take a fair share of the run. */
export function hotRegions({ regions }: Profile, cycles: number): Region[] {
  return regions
    .slice(0, MOST_HOT_REGIONS)
    .filter((each, rank) => rank === 0 || each.cycles >= LEAST_HOT_SHARE * cycles);
}
