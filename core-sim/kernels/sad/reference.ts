import { drawFrame, type Frame, pixelAt } from './frames.ts';

interface Search {
  readonly block: number;
  readonly range: number;
}

/** `older` and `newer` have the same width, and wide enough margins. */
function bestMatch(older: Frame, newer: Frame, left: number, top: number, { block, range }: Search): number[] {
  const { width } = newer;
  const [before, after] = [older.pixels, newer.pixels];
  let best = { dx: 0, dy: 0, sum: 2 ** 30 };
  for (let dy = -range; dy <= range; dy++) {
    for (let dx = -range; dx <= range; dx++) {
      let sum = 0;
      for (let y = top; y < top + block && sum < best.sum; y++) {
        const start = y * width + left;
        for (let at = start; at < start + block; at++) sum += Math.abs(after[at] - before[at + dy * width + dx]);
      }
      if (sum < best.sum) best = { dx, dy, sum };
    }
  }
  return [best.dx, best.dy, best.sum];
}

function withMargins(frame: Frame, margin: number): Frame {
  return drawFrame(frame.width + 2 * margin, frame.height + 2 * margin, (x, y) =>
    pixelAt(frame, x - margin, y - margin),
  );
}

/** For each block of `current`: dx, dy and the SAD of its best match. Of equals, the least dy wins, then the least dx. */
export function estimateMotion(previous: Frame, current: Frame, search: Search): number[] {
  const margin = search.range + search.block;
  const [older, newer] = [withMargins(previous, margin), withMargins(current, margin)];
  const matches: number[] = [];
  for (let top = 0; top < current.height; top += search.block) {
    for (let left = 0; left < current.width; left += search.block) {
      matches.push(...bestMatch(older, newer, left + margin, top + margin, search));
    }
  }
  // Adding zero turns the -0 of a range of 0 into 0.
  return matches.map((value) => value + 0);
}
