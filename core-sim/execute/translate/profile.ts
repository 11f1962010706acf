// What the interpreter has seen of the program, and which blocks that suggests translating together.
import type { Block } from '../trace.ts';
import type { ModeValues } from './modes.ts';

export interface BlockProfile {
  readonly block: Block;
  readonly canTranslate: boolean;
  /** The blocks that have run straight after it. */
  readonly successors: Set<BlockProfile>;
  /** As they were when it was last entered. */
  readonly modes: ModeValues;
  timesInterpreted: number;
  timesTranslated: number;
}

/** The time that V8 takes to optimise a function grows faster than its size. */
const MOST_INSTRUCTIONS = 500;

/** A path that turns hot late is translated together with the code around it. This bounds the work done again. */
const MOST_TRANSLATIONS = 3;

const MOST_SUCCESSORS = 64;

export function noteSuccessor({ successors }: BlockProfile, next: BlockProfile): void {
  if (successors.size < MOST_SUCCESSORS) successors.add(next);
}

/** The hot block and those that have followed it, nearest first. */
export function regionAround(hot: BlockProfile): BlockProfile[] {
  const region = new Set([hot]);
  let room = MOST_INSTRUCTIONS - hot.block.instructions.length;
  for (const { successors } of region) {
    for (const next of successors) {
      const { length } = next.block.instructions;
      const isWanted = next.canTranslate && next.timesTranslated < MOST_TRANSLATIONS && !region.has(next);
      if (!isWanted || length > room) continue;
      region.add(next);
      room -= length;
    }
  }
  return [...region];
}
