// A site is one instruction of one block, as a number.
import { LONGEST_BLOCK } from '../../hart/arena.ts';
import type { Block } from '../trace.ts';

export const siteOf = (block: Block, index: number): number => block.id * LONGEST_BLOCK + index;
export const blockIdAt = (site: number): number => Math.floor(site / LONGEST_BLOCK);
export const indexAt = (site: number): number => site % LONGEST_BLOCK;
