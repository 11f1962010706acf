// WebAssembly has no goto. A branch goes forward to the end of a block, or back to the start of a loop around it.

/** Nodes and loops, in an order in which every edge goes forward, or else to the first node of a loop that it is in. */
export type Layout<Node> = readonly Part<Node>[];

export interface Part<Node> {
  /** All that it holds, in order. */
  readonly nodes: readonly Node[];
  /** Set for a loop. Any other part is one node. */
  readonly loop?: Layout<Node>;
}

export const nodesOf = <Node>(layout: Layout<Node>): Node[] => layout.flatMap(({ nodes }) => nodes);

type Successors<Node> = (node: Node) => readonly Node[];

/** Tarjan's algorithm: the strongly connected components, each before those that it leads to. */
function components<Node>(nodes: readonly Node[], successorsOf: Successors<Node>): Node[][] {
  const found: Node[][] = [];
  const stack: Node[] = [];
  const depths = new Map<Node, number>();
  const lowestReached = (node: Node): number => {
    const known = depths.get(node);
    if (known !== undefined) return known;
    const depth = stack.push(node) - 1;
    depths.set(node, depth);
    const lowest = Math.min(depth, ...successorsOf(node).map(lowestReached));
    if (lowest === depth) {
      const component = stack.splice(depth);
      for (const member of component) depths.set(member, Infinity);
      found.push(component);
    }
    return lowest;
  };
  nodes.forEach(lowestReached);
  return found.reverse();
}

/** A loop starts at the first node that the search reaches, so `nodes` should begin with the most likely entry. */
export function layOut<Node>(nodes: readonly Node[], successorsOf: Successors<Node>): Layout<Node> {
  return components(nodes, successorsOf).map((component) => {
    const [first] = component;
    if (component.length === 1 && !successorsOf(first).includes(first)) return { nodes: component };
    const rest = new Set(component.slice(1));
    const loop = layOut(component, (node) => successorsOf(node).filter((next) => rest.has(next)));
    return { nodes: nodesOf(loop), loop };
  });
}
