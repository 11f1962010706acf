import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import { eventAccount, type Ledger } from '../ledger.ts';
import { fetchCycles } from '../memory/memory-system.ts';
import { LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import type { Operation } from '../steps/step.ts';
import type { Tables } from '../tables.ts';
import { BlockPredictor, LOW_WORD_TAKEN, Mark, nextBlock } from './block-predictor.ts';
import { BlockQueue, fetchedBlock } from './block-queue.ts';
import type { FrontEnd } from './front-end.ts';

const REDIRECTS = eventAccount('redirects');
const RA = 1;

const Cell = {
  started: 0,
  fetchAddress: 1,
  wasFull: 2,
  /** Whether anything has issued in the open cycle. */
  issued: 3,
  /** A branch that issued in the open cycle, and one that issued in the cycle before and now resolves. */
  issuedBranch: 4,
  issuedMarks: 5,
  resolvingBranch: 6,
  resolvingMarks: 7,
  /** The latest instruction that was first in its cycle, and its size, or 0 if it jumped. */
  leader: 8,
  leaderSize: 9,
  /** Set from a fence.i until fetch starts again. */
  refetching: 10,
  /** How long after its issue the latest instruction started, if it was a branch or jump. */
  branchWait: 11,
} as const;

function marksOf({ instruction: { row, rd, rs1, imm }, taken }: Operation): number {
  if (row.timing === 'branch') return Mark.TRANSFER | (taken ? Mark.TAKEN : 0);
  const jumps = Mark.TRANSFER | Mark.TAKEN;
  if (row.timing === 'jump') return jumps | Mark.JUMP | (rd === RA ? Mark.CALL : 0);
  if (row.timing !== 'jumpRegister') return 0;
  return jumps | (rs1 === RA && imm === 0 ? Mark.RETURN : rd === RA ? Mark.CALL : Mark.JUMP);
}

/**
 * Fetches one aligned block of two words a cycle into a queue of two, and issues from the oldest block alone. It knows
 * that it went wrong only when that block lacks the address that must issue next. It is followed cycle by cycle, a
 * little behind issue: the open cycle is the first that it has not yet closed.
 */
export class BlockFrontEnd implements FrontEnd {
  private readonly machine: Machine;
  private readonly ledger: Ledger;
  private readonly predictor: BlockPredictor | undefined;
  private readonly queue: BlockQueue;
  private readonly cells: Float64Array;
  private readonly afterOpenCycle: Float64Array;

  constructor(machine: Machine, state: TimingState, ledger: Ledger, tables: Tables) {
    this.machine = machine;
    this.ledger = ledger;
    this.predictor = machine.branchPredictor === 'none' ? undefined : new BlockPredictor(machine, tables);
    this.queue = new BlockQueue(fetchCycles(machine), state);
    this.cells = state.values(Object.keys(Cell).length);
    this.afterOpenCycle = state.stamps(1);
  }

  offers({ instruction }: Operation, now: number): Stamp {
    const { cells, queue, machine } = this;
    const pc = instruction.pc | 0;
    // Fetch stands still through a pause.
    let open = Math.max(this.afterOpenCycle[0], now) - 1;
    let cause = Cause.fetch;
    if (!cells[Cell.started] || cells[Cell.refetching]) {
      // Cycles are counted from the first issue, so the first fetch is made before cycle 0.
      open = cells[Cell.started] ? open + machine.csrLatency + 1 : now - fetchCycles(machine);
      cause = Cause.serialising;
      this.restartAt(pc);
    } else if (cells[Cell.issued] && (queue.spent || cells[Cell.issuedMarks] || !queue.offers(pc))) {
      if (!queue.spent) cause = Cause.pairing;
      this.closeCycle(pc);
      open++;
    }
    for (; !queue.offers(pc); open++) {
      if (cause !== Cause.serialising) cause = Cause.mispredict;
      this.closeCycle(pc);
    }
    if (cause === Cause.mispredict) open += cells[Cell.branchWait];
    this.afterOpenCycle[0] = open + 1;
    return stamp(open, cause);
  }

  issued(operation: Operation, cycle: number, slot: number, wait: number): void {
    const { cells, queue } = this;
    const { row, size } = operation.instruction;
    const pc = operation.instruction.pc | 0;
    for (let open = this.afterOpenCycle[0] - 1; open < cycle && !this.atRest(); open++) this.closeCycle(pc);
    this.afterOpenCycle[0] = cycle + 1;

    queue.take(pc, size);
    cells[Cell.issued] = 1;
    cells[Cell.issuedMarks] = marksOf(operation);
    cells[Cell.issuedBranch] = cells[Cell.issuedMarks] ? pc : 0;
    cells[Cell.branchWait] = cells[Cell.issuedMarks] ? wait : 0;
    cells[Cell.refetching] = Number(row.timing === 'fetchFence');
    if (slot === 0) {
      cells[Cell.leader] = pc;
      cells[Cell.leaderSize] = operation.taken ? 0 : size;
    }
  }

  /** What a redirect costs is known only once the next instruction is. */
  recovered(): Stamp {
    return LONG_AGO;
  }

  /** Whether cycles in which nothing issues would change nothing. */
  private atRest(): boolean {
    const { cells } = this;
    return this.queue.full && cells[Cell.wasFull] === 1 && !cells[Cell.issued] && !cells[Cell.resolvingMarks];
  }

  private restartAt(pc: number): void {
    this.queue.flush();
    this.cells.fill(0);
    this.cells[Cell.started] = 1;
    this.cells[Cell.fetchAddress] = pc;
  }

  /** `wanted` is the address that must issue next. */
  private closeCycle(wanted: number): void {
    const { cells, queue } = this;
    const { full } = queue;
    const redirects = !cells[Cell.issued] && !queue.empty && !queue.offers(wanted);
    // Just after a full cycle, the request that was held back goes out instead, on the wrong path.
    const steersAtOnce = redirects && !full && !cells[Cell.wasFull];
    const address = steersAtOnce ? wanted : cells[Cell.fetchAddress] | 0;
    const prediction = this.consultPredictor(full ? undefined : address, redirects ? wanted : undefined);

    if (redirects) {
      queue.flush();
      this.ledger.add(REDIRECTS, 1);
    } else if (queue.spent) {
      queue.dropOldest();
    }
    if (!full) {
      queue.request(fetchedBlock(address, (prediction & LOW_WORD_TAKEN) !== 0));
      cells[Cell.fetchAddress] = prediction & ~LOW_WORD_TAKEN;
    }
    if (redirects && !steersAtOnce) cells[Cell.fetchAddress] = wanted;

    cells[Cell.wasFull] = Number(full);
    cells[Cell.resolvingBranch] = cells[Cell.issuedBranch];
    cells[Cell.resolvingMarks] = cells[Cell.issuedMarks];
    cells[Cell.issued] = cells[Cell.issuedBranch] = cells[Cell.issuedMarks] = 0;
  }

  private consultPredictor(fetch: number | undefined, redirectTo: number | undefined): number {
    const { cells, predictor } = this;
    const marks = cells[Cell.resolvingMarks] | 0;
    if (!predictor || (fetch === undefined && marks === 0 && redirectTo === undefined)) return nextBlock(fetch ?? 0);
    if (marks !== 0)
      return predictor.predict({ fetch, source: cells[Cell.resolvingBranch] | 0, marks, successor: redirectTo });
    // With no branch resolving, a redirect is blamed on the latest leader, whatever kind of instruction that is.
    const source = cells[Cell.leader] | 0;
    const fellThrough = redirectTo !== undefined && cells[Cell.leaderSize] > 0;
    return predictor.predict({
      fetch,
      source,
      marks,
      successor: fellThrough ? (source + cells[Cell.leaderSize]) | 0 : redirectTo,
    });
  }
}
