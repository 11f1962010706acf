import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import { cycleOf, type Stamp, stamp } from '../stamp.ts';
import { enqueue } from '../state.ts';
import { FIRST_FLOAT_REGISTER, NO_REGISTER, type Operation } from '../steps/step.ts';
import { Entries, type Surroundings } from './entries.ts';

/** The operations between issue and commit, and the registers that hold their results until then. */
export class Window {
  private readonly commitLatency: number;
  /** Otherwise commit keeps up with issue, and a queue for it is the doing of a slow operation ahead. */
  private readonly canFallBehind: boolean;
  private readonly entries: Entries;
  private readonly integerRegisters: Entries;
  private readonly floatRegisters: Entries;
  private readonly vectorRegisters: Entries;
  /** When each of the latest operations commits, oldest first. There are as many as can commit together. */
  private readonly commits: Float64Array;

  constructor(machine: Machine, surroundings: Surroundings) {
    this.commitLatency = machine.commitLatency;
    this.canFallBehind = machine.commitWidth < machine.issueWidth;
    this.entries = new Entries(machine.windowEntries, 'windowFull', surroundings);
    this.integerRegisters = new Entries(machine.renameRegisters, 'renamingFull', surroundings);
    this.floatRegisters = new Entries(machine.fpRenameRegisters, 'renamingFull', surroundings);
    this.vectorRegisters = new Entries(machine.vectorRenameRegisters, 'renamingFull', surroundings);
    this.commits = surroundings.state.stamps(machine.commitWidth);
  }

  waitForRoom({ destination }: Operation, vectorResults: number): void {
    this.entries.waitForRoom();
    this.registersFor(destination)?.waitForRoom();
    if (vectorResults > 0) this.vectorRegisters.waitForRoom(vectorResults);
  }

  /** Takes an operation whose result exists at `done`, and gives the time of its commit. */
  enter({ destination }: Operation, vectorResults: number, done: Stamp): Stamp {
    const { commits } = this;
    const latest = commits[commits.length - 1];
    // In a tie, the older operation is the cause.
    let commit = cycleOf(done) + this.commitLatency > latest ? done + this.commitLatency : latest;
    if (cycleOf(commit) <= commits[0])
      commit = this.canFallBehind ? stamp(cycleOf(commit) + 1, Cause.commit) : commit + 1;
    enqueue(commits, commit);
    this.entries.hold(commit);
    this.registersFor(destination)?.hold(commit);
    for (let result = 0; result < vectorResults; result++) this.vectorRegisters.hold(commit);
    return commit;
  }

  private registersFor(destination: number): Entries | undefined {
    if (destination === NO_REGISTER) return undefined;
    return destination < FIRST_FLOAT_REGISTER ? this.integerRegisters : this.floatRegisters;
  }
}
