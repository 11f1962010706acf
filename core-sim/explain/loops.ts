// Finds loops in the paths that a run took, so a jump backwards is not one unless control came round again.
import { transferOf } from '../timing/front-end/transfers.ts';
import type { Site } from './site-counter.ts';

export interface Loop {
  /** Where each iteration begins. */
  readonly head: Site;
  /** Those that are in no inner loop. */
  readonly sites: Site[];
  readonly inner: Loop[];
  /** How often it was entered from outside. */
  readonly entries: number;
}

interface Node {
  readonly site: Site;
  readonly successors: Node[];
  readonly arrivals: { readonly from: Node; readonly count: number }[];
  /** Its number in a depth-first walk, and the highest of all that the walk reached through it. */
  first: number;
  last: number;
  /** The loop that it heads. */
  loop?: Loop;
  /** The head of a loop that has taken it in. */
  within?: Node;
}

const INSTRUCTION_SIZES = [4, 2];
const UNSEEN = -1;

/** The paths within functions: a call leads straight to where it returned. */
function linkSites(sites: ReadonlyMap<number, Site>): Node[] {
  const nodes = new Map<number, Node>();
  for (const [pc, site] of sites) nodes.set(pc, { site, successors: [], arrivals: [], first: UNSEEN, last: UNSEEN });
  const callBefore = (pc: number): Node | undefined =>
    INSTRUCTION_SIZES.map((size) => nodes.get(pc - size)).find(
      (node) => node && transferOf(node.site.instruction) === 'call',
    );

  for (const node of nodes.values()) {
    const transfer = transferOf(node.site.instruction);
    if (transfer === 'call') continue;
    for (const [{ instruction }, { count }] of node.site.followers) {
      const from = transfer === 'return' ? callBefore(instruction.pc) : node;
      const to = nodes.get(instruction.pc);
      if (!from || !to) continue;
      from.successors.push(to);
      to.arrivals.push({ from, count });
    }
  }
  return [...nodes.values()];
}

/** Numbers the nodes, and gives them in that order. It keeps its own stack, since a path can be as long as the code. */
function walkDepthFirst(nodes: readonly Node[]): Node[] {
  const order: Node[] = [];
  const path: { readonly node: Node; next: number }[] = [];
  const visit = (node: Node): void => {
    if (node.first !== UNSEEN) return;
    node.first = order.push(node) - 1;
    path.push({ node, next: 0 });
  };
  for (const root of nodes) {
    for (visit(root); path.length > 0;) {
      const top = path[path.length - 1];
      if (top.next < top.node.successors.length) {
        visit(top.node.successors[top.next++]);
      } else {
        top.node.last = order.length - 1;
        path.pop();
      }
    }
  }
  return order;
}

function outermost(node: Node): Node {
  let head = node;
  while (head.within) head = head.within;
  if (node.within) node.within = head;
  return head;
}

/** The loop of all that `head` leads to and that leads back to it, if there is any. Inner loops must be found first. */
function loopAt(head: Node): Loop | undefined {
  const arrivalsFromBelow = ({ arrivals }: Node): Node['arrivals'] =>
    arrivals.filter(({ from }) => from.first >= head.first && from.first <= head.last);
  const backEdges = arrivalsFromBelow(head);
  if (backEdges.length === 0) return undefined;

  const repeats = backEdges.reduce((sum, { count }) => sum + count, 0);
  const loop: Loop = { head: head.site, sites: [head.site], inner: [], entries: head.site.executions - repeats };
  // Iterating an array visits what is pushed meanwhile.
  for (const { from } of backEdges) {
    const member = outermost(from);
    if (member === head) continue;
    member.within = head;
    if (member.loop) loop.inner.push(member.loop);
    else loop.sites.push(member.site);
    for (const arrival of arrivalsFromBelow(member)) backEdges.push(arrival);
  }
  return loop;
}

/** Every loop, each after those inside it. */
export function findLoops(sites: ReadonlyMap<number, Site>): Loop[] {
  return walkDepthFirst(linkSites(sites))
    .reverse()
    .flatMap((node) => (node.loop = loopAt(node)) ?? []);
}
