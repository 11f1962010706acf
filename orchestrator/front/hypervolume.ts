// How much of the space of objectives a set of designs beats: the usual measure of a front's quality.
import { boundsOf, paretoFront, type Vector } from './pareto.ts';

/** The reference lies this part of the true front's extent beyond its worst values, so that its ends count too. */
const MARGIN = 0.1;

/** The volume between the vectors and `reference`, summed in slices along the first objective. */
export function hypervolume(vectors: readonly Vector[], reference: Vector): number {
  const inside = vectors.filter((vector) => vector.every((value, objective) => value < reference[objective]));
  const front = paretoFront(inside, (vector) => vector);
  if (front.length === 0) return 0;
  if (reference.length === 1) return reference[0] - front[0][0];
  const rest = front.map((vector) => vector.slice(1));
  return front.reduce((volume, [start], at) => {
    const thickness = (front[at + 1]?.[0] ?? reference[0]) - start;
    return thickness === 0 ? volume : volume + thickness * hypervolume(rest.slice(0, at + 1), reference.slice(1));
  }, 0);
}

/** The part of the true front's hypervolume that `found` reaches. */
export function hypervolumeShare(found: readonly Vector[], trueFront: readonly Vector[]): number {
  const { least, most } = boundsOf(trueFront);
  const reference = most.map((worst, objective) => worst + MARGIN * (worst - least[objective] || 1));
  return hypervolume(found, reference) / hypervolume(trueFront, reference);
}
