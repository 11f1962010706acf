import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import type { Core } from '../core.ts';
import { frontEndOf } from '../front-end/choose-front-end.ts';
import type { FrontEnd } from '../front-end/front-end.ts';
import { IssueClock } from '../issue/issue-clock.ts';
import { TypedSlots } from '../issue/typed-slots.ts';
import { Ledger } from '../ledger.ts';
import { MemorySystem } from '../memory/memory-system.ts';
import type { CoreObserver } from '../observer.ts';
import { Scoreboard } from '../scalar/scoreboard.ts';
import { causeOf, cycleOf, type Stamp, stamp } from '../stamp.ts';
import { enqueue, type Snapshot, TimingState } from '../state.ts';
import { accessOf } from '../steps/accesses.ts';
import type { Operation, Step } from '../steps/step.ts';
import { Tables } from '../tables.ts';
import type { Schedules } from '../vector/schedules.ts';
import { Execution } from './claims.ts';
import { Entries } from './entries.ts';
import { LoadStoreQueues } from './load-store-queues.ts';
import { ScalarExecution } from './scalar-execution.ts';
import { VectorExecution, type VectorPlan } from './vector-execution.ts';
import { Window } from './window.ts';

const [ALL_DONE, UNBLOCKED] = [0, 1];

/**
 * Issues operations in program order into a window, from which each starts when its sources and a unit are there. The
 * oldest chooses first and no younger one displaces it, so all about an operation is known as soon as it issues.
 */
export class OutOfOrderCore implements Core {
  readonly ledger: Ledger;
  readonly tables = new Tables();
  private readonly state = new TimingState();
  private readonly machine: Machine;
  private readonly clock: IssueClock;
  private readonly frontEnd: FrontEnd;
  private readonly slots: TypedSlots;
  private readonly memory: MemorySystem;
  private readonly scoreboard: Scoreboard;
  private readonly window: Window;
  private readonly stations: Readonly<Record<'scalar' | 'memory' | 'vector', Entries>>;
  private readonly queues: LoadStoreQueues;
  private readonly scalars: ScalarExecution;
  private readonly vectors: VectorExecution;
  private readonly times: Float64Array;
  /** When each of the slots that take vector operations is free again. */
  private readonly vectorSlots: Float64Array;
  private readonly execution = new Execution();
  private readonly observer: CoreObserver | undefined;

  constructor(machine: Machine, schedules: Schedules, observer?: CoreObserver) {
    this.observer = observer;
    this.machine = machine;
    this.ledger = new Ledger(observer);
    const { state, ledger } = this;
    this.clock = new IssueClock(machine.issueWidth, state, ledger);
    const surroundings = { state, ledger, clock: this.clock };
    const station = (entries: number): Entries => new Entries(entries, 'stationFull', surroundings);
    this.frontEnd = frontEndOf(machine, state, ledger, this.tables);
    this.slots = new TypedSlots(machine, state);
    this.memory = new MemorySystem(machine, state, this.clock);
    this.scoreboard = new Scoreboard(machine, state);
    this.window = new Window(machine, surroundings);
    this.stations = {
      scalar: station(machine.stationEntries),
      memory: station(machine.memoryStationEntries),
      vector: station(machine.vectorQueue),
    };
    this.queues = new LoadStoreQueues(machine, surroundings);
    this.scalars = new ScalarExecution(machine, surroundings, this.memory, observer);
    this.vectors = new VectorExecution(machine, schedules, surroundings, this.memory, this.scalars, observer);
    this.times = state.stamps(2);
    this.vectorSlots = state.stamps(machine.vectorIssueWidth < machine.issueWidth ? machine.vectorIssueWidth : 0);
  }

  run(step: Step): void {
    const { operations, measured } = step;
    this.ledger.measuring = measured;
    this.observer?.beginStep(step);
    if (operations.length === 0) this.drain();
    for (const operation of operations) {
      this.observer?.beginOperation(operation);
      if (operation.overhead) this.waitForLine(operation);
      else this.issue(operation);
    }
  }

  capture(): Snapshot {
    return this.state.capture(this.clock.now);
  }

  restore(snapshot: Snapshot): void {
    this.state.restore(snapshot);
    this.clock.now = 0;
  }

  private issue(operation: Operation): void {
    const { clock, execution, times } = this;
    const plan = operation.vector && this.vectors.planOf(operation, operation.vector);
    const vectorResults = plan?.renames ?? 0;
    const stationName = accessOf(operation) ? 'memory' : plan ? 'vector' : 'scalar';
    const station = this.stations[stationName];
    const blocks = this.scalars.blocks(operation);
    this.waitForTurn(operation, blocks);
    this.window.waitForRoom(operation, vectorResults);
    this.queues.waitForRoom(operation);
    station.waitForRoom();
    clock.waitFor(this.slots.free(operation));

    const { now } = clock;
    const ready = this.readyOf(operation, plan);
    if (plan) this.vectors.run(plan, ready, execution);
    else this.scalars.run(operation, ready, execution);
    const { start, done } = execution;
    station.hold(start);
    this.scoreboard.deliver(operation, now, execution.answer);
    const commit = this.window.enter(operation, vectorResults, done);
    this.queues.enter(operation, done, commit, execution.arrived);
    times[ALL_DONE] = Math.max(times[ALL_DONE], done);
    if (blocks) times[UNBLOCKED] = done;
    if (this.observer) this.report(this.observer, `${stationName} station`, ready, commit);

    if (plan && this.vectorSlots.length > 0) enqueue(this.vectorSlots, stamp(now + 1, Cause.vectorIssue));
    this.slots.take(operation, now);
    this.frontEnd.issued(operation, now, clock.slotsUsed, cycleOf(start) - now);
    clock.takeSlot(0, 0);
  }

  private waitForTurn(operation: Operation, blocks: boolean): void {
    const { clock, times, vectorSlots } = this;
    const offered = this.frontEnd.offers(operation, clock.now);
    clock.waitFor(times[UNBLOCKED]);
    clock.waitFor(offered);
    this.waitForLine(operation);
    if (blocks) clock.waitFor(times[ALL_DONE]);
    if (operation.vector && vectorSlots.length > 0) clock.waitFor(vectorSlots[0]);
  }

  private waitForLine({ fetchTraffic }: Operation): void {
    if (fetchTraffic) this.clock.waitFor(this.memory.fetch(fetchTraffic, this.clock.now));
  }

  /** When an operation that issues now has all that it reads. */
  private readyOf(operation: Operation, plan: VectorPlan | undefined): Stamp {
    const { now } = this.clock;
    const scalars = Math.max(this.scoreboard.sourcesReady(operation), this.queues.storeReady(operation));
    if (!plan) return Math.max(now, scalars);
    const arrival = stamp(now + this.machine.vectorDispatchLatency, Cause.vectorIssue);
    const from = Math.max(arrival, scalars);
    return Math.max(from, this.vectors.prepareAddresses(plan, cycleOf(from)), this.vectors.sourcesReady(plan));
  }

  private report(observer: CoreObserver, station: string, ready: Stamp, commit: Stamp): void {
    const { start, done } = this.execution;
    const { now } = this.clock;
    observer.occupied('queue', station, now, cycleOf(start));
    if (cycleOf(ready) > now) observer.held('queue', causeOf(ready), now, cycleOf(ready));
    if (start > ready) observer.held('queue', causeOf(start), cycleOf(ready), cycleOf(start));
    observer.occupied('commit', 'window', cycleOf(done), cycleOf(commit));
  }

  private drain(): void {
    const { clock } = this;
    if (clock.slotsUsed > 0) clock.advance(1, Cause.fetch);
    clock.waitFor(this.times[ALL_DONE]);
    clock.waitFor(this.frontEnd.recovered());
  }
}
