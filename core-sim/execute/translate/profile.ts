// What the interpreter has seen of the program, and so which blocks to translate, when, and with which others.
import { Control } from '../../hart/arena.ts';
import type { Block } from '../trace.ts';
import { type ModeValues, readModes } from './modes.ts';

export interface BlockProfile {
  readonly block: Block;
  /** The blocks that have run straight after it. */
  readonly successors: Set<BlockProfile>;
  /** As they were when it was last entered. */
  readonly modes: ModeValues;
  readonly vectorInstructions: number;
  stage: 'interpreted' | 'translated' | 'untranslatable';
  runs: number;
}

/** By now the interpreter has spent about as long on a block as translating it takes. */
const HOT_AFTER = 16;

/** A module has a price of its own. It is made once hot blocks have run this many times `hotAfter` instructions or elements. */
const MODULE_PRICE = 64;

/** A block that has run this share of what makes it hot is translated along with a hot one that leads to it. */
const WARM_SHARE = 1 / 8;

/** The time that V8 takes to optimise a function grows faster than its size. */
const MOST_REGION_INSTRUCTIONS = 200;

const MOST_SUCCESSORS = 64;

export class Profile {
  private readonly hotAfter: number;
  private readonly canTranslate: (block: Block) => boolean;
  private readonly blocks: BlockProfile[] = [];
  /** Blocks at least half-way to being hot, in the order in which they got there. */
  private waiting: BlockProfile[] = [];
  private hotInstructions = 0;
  /** The block that ran last, if that is known. */
  previous: BlockProfile | undefined;

  constructor(canTranslate: (block: Block) => boolean, hotAfter = HOT_AFTER) {
    this.canTranslate = canTranslate;
    this.hotAfter = hotAfter;
  }

  get isTranslationDue(): boolean {
    return this.hotInstructions > MODULE_PRICE * this.hotAfter;
  }

  /** Only for a block that has been entered. */
  of(blockId: number): BlockProfile {
    return this.blocks[blockId];
  }

  noteEntry(block: Block, control: Int32Array): BlockProfile {
    const profile = (this.blocks[block.id] ??= {
      block,
      successors: new Set(),
      modes: { vtype: 0, frm: 0, vxrm: 0 },
      vectorInstructions: block.instructions.filter(({ row }) => row.vector).length,
      stage: this.canTranslate(block) ? 'interpreted' : 'untranslatable',
      runs: 0,
    });
    const { previous } = this;
    if (previous?.stage === 'interpreted' && previous.successors.size < MOST_SUCCESSORS)
      previous.successors.add(profile);
    if (profile.stage === 'interpreted') {
      readModes(control, profile.modes);
      if (profile.runs === this.hotAfter >> 1) this.waiting.push(profile);
      if (profile.runs++ >= this.hotAfter)
        this.hotInstructions += block.instructions.length + profile.vectorInstructions * control[Control.vl];
    }
    return (this.previous = profile);
  }

  /** Groups all that is worth translating into regions, and counts it as translated. */
  takeRegions(): BlockProfile[][] {
    const hottestFirst = this.waiting.sort((a, b) => b.runs - a.runs);
    this.waiting = [];
    this.hotInstructions = 0;
    return hottestFirst.flatMap((seed) => (seed.stage === 'interpreted' ? [this.takeRegionFrom(seed)] : []));
  }

  /** Grows along the busiest paths first, so that a region's edges are where execution seldom goes. */
  private takeRegionFrom(seed: BlockProfile): BlockProfile[] {
    const region: BlockProfile[] = [];
    const frontier = [seed];
    let room = MOST_REGION_INSTRUCTIONS;
    for (let next = frontier.pop(); next; next = frontier.sort((a, b) => a.runs - b.runs).pop()) {
      const { length } = next.block.instructions;
      if (next.stage !== 'interpreted' || next.runs < this.hotAfter * WARM_SHARE || length > room) continue;
      next.stage = 'translated';
      region.push(next);
      room -= length;
      frontier.push(...next.successors);
    }
    return region;
  }
}
