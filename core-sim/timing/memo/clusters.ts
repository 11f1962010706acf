/** A core may join a cluster while that has at most this many times the situations of its most varied member. */
const MOST_GROWTH = 1.1;

/** For each sample, a number that is equal where the samples look the same. They count from 0. */
interface View {
  readonly labels: readonly number[];
  readonly variety: number;
}

function viewOf(keys: readonly number[]): View {
  const labelsByKey = new Map<number, number>();
  const labels = keys.map((key) => labelsByKey.get(key) ?? labelsByKey.set(key, labelsByKey.size).size - 1);
  return { labels, variety: labelsByKey.size };
}

function together(a: View, b: View): View {
  return viewOf(a.labels.map((label, sample) => label * b.variety + b.labels[sample]));
}

/**
 * Sorts cores into clusters that move in step, such as those that differ in a latency that the hot code never meets.
 * Each sample has a step, and the state of each core before it.
 */
export function clustersOf(steps: readonly number[], states: readonly (readonly number[])[]): number[][] {
  const clusters: { members: number[]; view: View; mostVariety: number }[] = [];
  const stepView = viewOf(steps);
  for (const core of states[0].keys()) {
    const own = together(stepView, viewOf(states.map((sample) => sample[core])));
    const joins = clusters.some((cluster) => {
      const mostVariety = Math.max(cluster.mostVariety, own.variety);
      const view = together(cluster.view, own);
      if (view.variety > MOST_GROWTH * mostVariety) return false;
      Object.assign(cluster, { view, mostVariety });
      return cluster.members.push(core);
    });
    if (!joins) clusters.push({ members: [core], view: own, mostVariety: own.variety });
  }
  return clusters.map(({ members }) => members);
}
