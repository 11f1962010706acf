/** A value for each objective. Less is better. */
export type Vector = readonly number[];

/** Whether `one` is at least as good as `other` in every objective. */
export function covers(one: Vector, other: Vector): boolean {
  for (let objective = 0; objective < one.length; objective++) if (one[objective] > other[objective]) return false;
  return true;
}

/** Orders by the first objective, then by the second, and so on. */
function compareVectors(left: Vector, right: Vector): number {
  for (let objective = 0; objective < left.length; objective++)
    if (left[objective] !== right[objective]) return left[objective] - right[objective];
  return 0;
}

/**
 * The items that no other beats, the best in the first objective first. Of equal items, one stands for all: the first
 * by `breakTie`, or else the earliest.
 */
export function paretoFront<Item>(
  items: readonly Item[],
  vectorOf: (item: Item) => Vector,
  breakTie: (left: Item, right: Item) => number = () => 0,
): Item[] {
  const sorted = items
    .map((item) => ({ item, vector: vectorOf(item) }))
    .sort((left, right) => compareVectors(left.vector, right.vector) || breakTie(left.item, right.item));
  const front: typeof sorted = [];
  // Only an earlier item can beat a later one. With two objectives the latest on the front does, if any does.
  for (const entry of sorted) if (!front.findLast(({ vector }) => covers(vector, entry.vector))) front.push(entry);
  return front.map(({ item }) => item);
}

/** Each objective's least and greatest value. There must be some vector. */
export function boundsOf(vectors: readonly Vector[]): { least: Vector; most: Vector } {
  const fold = (pick: (left: number, right: number) => number): Vector =>
    vectors.reduce((bound, vector) => bound.map((value, objective) => pick(value, vector[objective])));
  return { least: fold(Math.min), most: fold(Math.max) };
}
