// A model of how a figure follows from a design: a sum of small regression trees, each fitted to what the earlier ones
// leave unexplained. Trees suit processors, where one bottleneck hides the others and many parameters are not numbers.
import type { Random } from '../../core-sim/kernels/random.ts';

/** Only the order of each feature's values matters. */
export type Features = readonly number[];
export type Model = (features: Features) => number;

const TREES = 100;
const DEPTH = 4;
const LEAVES = 2 ** DEPTH;
const LEARNING_RATE = 0.15;
/** A leaf is fitted as if it had this many more rows with nothing to explain, so that one row cannot sway it. */
const DAMPING = 1;
const MOST_BINS = 32;
/** With `random`, a tree overlooks one row in this many, and one feature. */
const OVERLOOKED_ONE_IN = 4;

interface Column {
  /** Rising. A row's bin is the number of these that its value is above. */
  readonly cuts: readonly number[];
  readonly bins: Uint8Array;
}

/** Node 1 is the root, and node n has the children 2n and 2n + 1. Nodes from LEAVES on are leaves. */
interface Tree {
  readonly features: Int32Array;
  readonly cuts: Float64Array;
  readonly values: Float64Array;
}

/** At most `count` items, at even steps from the first to the last. */
export function spreadOf<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.round((at * (items.length - 1)) / (count - 1 || 1))]);
}

/** The values that a feature takes, rising. */
export function levelsOf(rows: readonly Features[], feature: number): number[] {
  return [...new Set(rows.map((row) => row[feature]))].sort((left, right) => left - right);
}

function columnOf(rows: readonly Features[], feature: number): Column {
  const levels = levelsOf(rows, feature);
  const between = levels.slice(1).map((level, at) => (levels[at] + level) / 2);
  const cuts = spreadOf(between, MOST_BINS - 1);
  return { cuts, bins: Uint8Array.from(rows, (row) => cuts.findLastIndex((cut) => row[feature] > cut) + 1) };
}

function leafOf({ features, cuts }: Tree, row: Features): number {
  let node = 1;
  while (node < LEAVES) node = 2 * node + (row[features[node]] > cuts[node] ? 1 : 0);
  return node - LEAVES;
}

/** Grows trees a level at a time, from each bin's count of rows and sum of residuals. */
class Grower {
  private readonly rows: readonly Features[];
  private readonly columns: readonly Column[];
  private readonly sums = new Float64Array(LEAVES * MOST_BINS);
  private readonly counts = new Int32Array(LEAVES * MOST_BINS);

  constructor(rows: readonly Features[]) {
    this.rows = rows;
    this.columns = rows[0].map((_, feature) => columnOf(rows, feature));
  }

  grow(residuals: Float64Array, isKept: () => boolean): Tree {
    const used = [...this.rows.keys()].filter(isKept);
    const features = [...this.columns.keys()].filter(isKept);
    const cuts = new Float64Array(LEAVES).fill(Infinity);
    const tree = { features: new Int32Array(LEAVES), cuts, values: new Float64Array(LEAVES) };
    const nodes = new Int32Array(this.rows.length).fill(1);
    for (let first = 1; first < LEAVES; first *= 2) {
      const gains = new Float64Array(LEAVES).fill(Number.EPSILON);
      for (const feature of features) {
        this.tally(this.columns[feature], used, nodes, residuals, first);
        for (let node = first; node < 2 * first; node++) this.improveSplit(tree, gains, node, feature);
      }
      for (const row of used) {
        const node = nodes[row];
        nodes[row] = 2 * node + (this.rows[row][tree.features[node]] > cuts[node] ? 1 : 0);
      }
    }
    const sizes = new Float64Array(LEAVES).fill(DAMPING);
    for (const row of used) sizes[nodes[row] - LEAVES]++;
    for (const row of used) {
      const leaf = nodes[row] - LEAVES;
      tree.values[leaf] += (LEARNING_RATE * residuals[row]) / sizes[leaf];
    }
    return tree;
  }

  private tally({ bins }: Column, used: number[], nodes: Int32Array, residuals: Float64Array, first: number): void {
    const { sums, counts } = this;
    sums.fill(0, first * MOST_BINS, 2 * first * MOST_BINS);
    counts.fill(0, first * MOST_BINS, 2 * first * MOST_BINS);
    for (const row of used) {
      const cell = nodes[row] * MOST_BINS + bins[row];
      sums[cell] += residuals[row];
      counts[cell]++;
    }
  }

  /** Splits `node` on the tallied feature if that explains more than its best split so far. */
  private improveSplit(tree: Tree, gains: Float64Array, node: number, feature: number): void {
    const { sums, counts } = this;
    const { cuts } = this.columns[feature];
    const start = node * MOST_BINS;
    let sum = 0;
    let count = 0;
    for (let bin = 0; bin <= cuts.length; bin++) {
      sum += sums[start + bin];
      count += counts[start + bin];
    }
    const unsplit = sum ** 2 / (count + DAMPING);
    for (let bin = 0, sumBelow = 0, below = 0; bin < cuts.length; bin++) {
      sumBelow += sums[start + bin];
      below += counts[start + bin];
      const gain = sumBelow ** 2 / (below + DAMPING) + (sum - sumBelow) ** 2 / (count - below + DAMPING) - unsplit;
      if (gain <= gains[node]) continue;
      gains[node] = gain;
      tree.features[node] = feature;
      tree.cuts[node] = cuts[bin];
    }
  }
}

/** There must be some row. With `random`, models of the same rows differ where the rows leave room for doubt. */
export function fitModel(rows: readonly Features[], targets: readonly number[], random?: Random): Model {
  const mean = targets.reduce((sum, target) => sum + target, 0) / targets.length;
  const residuals = Float64Array.from(targets, (target) => target - mean);
  const isKept = (): boolean => !random || random.integer(1, OVERLOOKED_ONE_IN) > 1;
  const grower = new Grower(rows);
  const trees = Array.from({ length: TREES }, () => {
    const tree = grower.grow(residuals, isKept);
    for (let row = 0; row < rows.length; row++) residuals[row] -= tree.values[leafOf(tree, rows[row])];
    return tree;
  });
  return (features) => {
    let sum = mean;
    for (const tree of trees) sum += tree.values[leafOf(tree, features)];
    return sum;
  };
}
