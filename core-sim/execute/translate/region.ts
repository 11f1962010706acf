// Translates a set of blocks into one function, which can be entered at any of them.
import { guestMemoryOffset } from '../../hart/arena.ts';
import type { Block } from '../trace.ts';
import { blockCode, type Exits } from './block-code.ts';
import { REGION_SIGNATURE } from './dispatcher.ts';
import { Emitter, type RegionFunction } from './emitter.ts';
import { importSignatures } from './imports.ts';
import { layOut, type Layout, nodesOf, type Part } from './layout.ts';
import type { BlockProfile } from './profile.ts';
import { Registers } from './registers.ts';
import { siteOf } from './site.ts';
import { readState, State, STOPPED, writeState } from './state.ts';
import {
  block,
  branch,
  branchIf,
  branchTable,
  type Code,
  either,
  type Label,
  loop,
  unreachable,
  when,
} from '../../wasm/code.ts';
import type { Local } from '../../wasm/locals.ts';
import { ModuleBuilder, WASM_PAGE } from '../../wasm/module.ts';
import { i32, integerOf } from '../../wasm/numeric.ts';

/** How to reach each block that can be reached from some place in the code, by pc. */
type Routes = ReadonlyMap<number, Code>;

/** A jump through a register tries this many targets in turn. Among more, it searches by halves. */
const MOST_TRIED_IN_TURN = 3;

/**
 * Blocks are numbered in the order laid out. A branch into a loop of several blocks sets `wanted` to the number of its
 * target, and the start of the loop passes it on from there; so does the start of the function.
 */
class RegionWriter {
  private readonly region: RegionFunction;
  private readonly order: readonly BlockProfile[];
  private readonly wanted: Local;
  /** A branch here, with the next pc, returns. */
  private readonly leave = Symbol();

  constructor(region: RegionFunction, order: readonly BlockProfile[]) {
    this.region = region;
    this.order = order;
    [this.wanted] = region.locals.parameters;
  }

  body(layout: Layout<BlockProfile>): Code {
    const { traceBytes, retired, stop, locals } = this.region;
    const site = locals.declare('i32');
    const blocks = block(stop, [this.sequence(layout, new Map()), unreachable], 'i32');
    return [
      traceBytes.set(readState(State.traceBytes)),
      retired.set(readState(State.retired)),
      block(this.leave, [site.set(blocks), writeState(State.site, site.get), i32.const(STOPPED)], 'i32'),
      writeState(State.traceBytes, traceBytes.get),
      writeState(State.retired, retired.get),
    ];
  }

  private sequence(layout: Layout<BlockProfile>, outer: Routes): Code {
    const starts = layout.map(() => Symbol());
    const routes = new Map(outer);
    const parts: Code[] = [];
    for (let index = layout.length - 1; index >= 0; index--) {
      parts[index] = this.part(layout[index], routes);
      for (const node of layout[index].nodes) routes.set(node.block.pc, this.route(node, layout[index], starts[index]));
    }
    return parts.reduce<Code>(
      (before, part, index) => [block(starts[index], before), part],
      this.passOn(layout, starts),
    );
  }

  private passOn(layout: Layout<BlockProfile>, starts: readonly Label[]): Code {
    if (layout.length === 1) return [];
    const first = i32.const(this.order.indexOf(layout[0].nodes[0]));
    const targets = layout.flatMap(({ nodes }, index) => nodes.map(() => starts[index]));
    return [branchIf(i32.eq(this.wanted.get, first), starts[0]), branchTable(i32.sub(this.wanted.get, first), targets)];
  }

  private route(target: BlockProfile, { nodes }: Part<BlockProfile>, start: Label): Code {
    return [nodes.length > 1 ? this.wanted.set(i32.const(this.order.indexOf(target))) : [], branch(start)];
  }

  private part(part: Part<BlockProfile>, routes: Routes): Code {
    const [first] = part.nodes;
    if (!part.loop) return blockCode(new Emitter(this.region, first), this.exitsOf(first, routes));
    const again = Symbol();
    return loop(again, this.sequence(part.loop, new Map(routes).set(first.block.pc, this.route(first, part, again))));
  }

  private exitsOf(from: BlockProfile, routes: Routes): Exits {
    const away = (pc: Code): Code => [writeState(State.site, i32.const(siteOf(from.block, 0))), pc, branch(this.leave)];
    const to = (pc: number): Code => routes.get(pc) ?? away(i32.const(pc));
    const search = (pc: Code, targets: readonly number[]): Code => {
      if (targets.length <= MOST_TRIED_IN_TURN)
        return targets.map((each) => when(i32.eq(pc, i32.const(each)), to(each)));
      const half = targets.length >> 1;
      const isLower = i32.lt_u(pc, i32.const(targets[half]));
      return either(isLower, search(pc, targets.slice(0, half)), search(pc, targets.slice(half)));
    };
    const seen = [...from.successors].map((next) => next.block.pc).filter((pc) => routes.has(pc));
    return {
      to,
      toComputed: (pc) => [
        search(
          pc,
          seen.sort((a, b) => a - b),
        ),
        away(pc),
      ],
    };
  }
}

/** Where a block can go without having been seen to: the next block, or the target of its branch. */
function knownTargets({ instructions, end }: Block): number[] {
  const { row, pc, imm } = instructions[instructions.length - 1];
  if (row.semantics.kind === 'jump') return [];
  return row.semantics.kind === 'branch' ? [pc + imm, end] : [end];
}

function layoutOf(members: readonly BlockProfile[]): Layout<BlockProfile> {
  const byPc = new Map(members.map((member) => [member.block.pc, member]));
  const successors = new Map(
    members.map((member) => {
      const pcs = new Set([...knownTargets(member.block), ...[...member.successors].map((next) => next.block.pc)]);
      return [member, [...pcs].flatMap((pc) => byPc.get(pc) ?? [])];
    }),
  );
  const byAddress = members.toSorted((a, b) => a.block.pc - b.block.pc);
  return layOut(byAddress, (member) => successors.get(member) ?? []);
}

export interface Translation {
  /** A module that exports a function for each region. */
  readonly bytes: Buffer;
  /** The pcs of each region's blocks, by number. */
  readonly pcsByRegion: readonly (readonly number[])[];
}

export function translateRegions(
  regions: readonly (readonly BlockProfile[])[],
  hart: RegionFunction['hart'],
): Translation {
  const { isa, vlen } = hart.options;
  const xType = integerOf(isa.xlen);
  const module = new ModuleBuilder({ memoryPages: guestMemoryOffset(vlen) / WASM_PAGE, functions: importSignatures });
  const layouts = regions.map(layoutOf);
  const functions = layouts.map((layout, index) =>
    module.define(`region ${index}`, REGION_SIGNATURE, (locals) => {
      const registers = new Registers(xType, locals);
      const [traceBytes, retired] = [locals.declare('i32'), locals.declare('i32')];
      const region = { hart, xType, module, locals, registers, traceBytes, retired, stop: Symbol() };
      return new RegionWriter(region, nodesOf(layout)).body(layout);
    }),
  );
  const pcsByRegion = layouts.map((layout) => nodesOf(layout).map((member) => member.block.pc));
  return { bytes: module.finish(functions), pcsByRegion };
}
