import { type Frame, pixelAt } from './frames.ts';

interface Search {
  readonly block: number;
  readonly range: number;
}

function bestMatch(previous: Frame, current: Frame, left: number, top: number, { block, range }: Search): number[] {
  let best = { dx: 0, dy: 0, sum: Infinity };
  for (let dy = -range; dy <= range; dy++) {
    for (let dx = -range; dx <= range; dx++) {
      let sum = 0;
      for (let y = top; y < top + block; y++) {
        for (let x = left; x < left + block; x++) {
          sum += Math.abs(pixelAt(current, x, y) - pixelAt(previous, x + dx, y + dy));
        }
      }
      if (sum < best.sum) best = { dx, dy, sum };
    }
  }
  return [best.dx, best.dy, best.sum];
}

/** For each block of `current`: dx, dy and the SAD of its best match. Of equals, the least dy wins, then the least dx. */
export function estimateMotion(previous: Frame, current: Frame, search: Search): number[] {
  const matches: number[] = [];
  for (let top = 0; top < current.height; top += search.block) {
    for (let left = 0; left < current.width; left += search.block) {
      matches.push(...bestMatch(previous, current, left, top, search));
    }
  }
  // Adding zero turns the -0 of a range of 0 into 0.
  return matches.map((value) => value + 0);
}
