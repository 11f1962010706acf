// Gives every piece its size and address.
import { alignUp } from '../../hart/arena.ts';
import { LARGEST_PROGRAM, TOO_LARGE } from '../program.ts';
import { MOST_LAYOUT_PASSES } from './limits.ts';
import { LimitReached, Mistake, type Mistakes } from './mistakes.ts';
import { type Piece, type Run, type Section, startOf } from './section.ts';

/** Where linkers start a static program. It leaves the pages round address zero unmapped. */
export const FIRST_ADDRESS = 0x10000;
const PAGE = 4096;

export const isWritable = ({ kind }: Section): boolean => kind === 'data' || kind === 'zeroed';

/** Whether the size changed. A mistake leaves it alone, and comes up again when the piece is written. */
function resize({ piece, sizing }: NonNullable<Run['last']>, mistakes: Mistakes): boolean {
  const before = piece.size;
  try {
    piece.size = sizing.sizeAt(startOf(piece), before);
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    if (error instanceof LimitReached) mistakes.add(error, piece.statement);
  }
  return piece.size !== before;
}

/** Places the sections with the sizes that their pieces now have. Data begins on a page of its own. */
function place(sections: readonly Section[], mistakes: Mistakes): void {
  const firstWritable = sections.find(isWritable);
  let address = FIRST_ADDRESS;
  for (const section of sections) {
    address = alignUp(address, Math.max(section.alignment, section === firstWritable ? PAGE : 1));
    for (const run of section.runs) {
      run.address = address;
      if (run.last?.sizing.isPadding) resize(run.last, mistakes);
      address += run.fixedSize + (run.last?.piece.size ?? 0);
    }
  }
}

function checkSize(sections: readonly Section[], mistakes: Mistakes): void {
  const isBeyond = (piece: Piece): boolean => startOf(piece) + piece.size > FIRST_ADDRESS + LARGEST_PROGRAM;
  const first = sections.flatMap(({ pieces }) => pieces).find(isBeyond);
  if (first) mistakes.add(new LimitReached(TOO_LARGE), first.statement);
}

/** A piece that grows moves others, which may then have to grow, so this repeats until nothing changes. */
export function layOut(sections: readonly Section[], mistakes: Mistakes): void {
  const sized = sections.flatMap(({ runs }) =>
    runs.flatMap(({ last }) => (last?.sizing.isPadding === false ? last : [])),
  );
  for (let pass = 1; ; pass++) {
    place(sections, mistakes);
    const changed = sized.filter((last) => resize(last, mistakes));
    if (changed.length === 0) return checkSize(sections, mistakes);
    if (pass === MOST_LAYOUT_PASSES) {
      mistakes.add(
        new LimitReached('the size of this does not settle: it depends on itself'),
        changed[0].piece.statement,
      );
    }
  }
}
