import { VECTOR_REGISTERS } from '../../isa/vector/legality.ts';
import type { Machine } from '../../machine/parameters.ts';
import { parseVectorPipes } from '../../machine/vector-pipes.ts';
import { Cause } from '../causes.ts';
import { cycleOf, type Stamp, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import type { Stages } from './stages.ts';

/** A pipe that shares its port. By register, the time of its latest result, and where the unbroken run of beats to it began. */
interface Sharer {
  readonly pipe: number;
  readonly port: number;
  readonly stages: Stages;
  readonly results: Float64Array;
  readonly runStarts: Float64Array;
}

/**
 * The write ports of buffered pipes. Neighbouring pipes share one, and the pipe listed first wins a clash, even with an
 * older operation. That one has been timed already, so its results are put off afterwards.
 */
export class SharedWritePorts {
  private readonly sharers: readonly (Sharer | undefined)[];
  private readonly putOff: (register: number, result: number) => void;

  /** `putOff` is told of each result that comes one cycle after it was due. */
  constructor(machine: Machine, pipes: readonly Stages[], state: TimingState, putOff: SharedWritePorts['putOff']) {
    // The pipes of extensions come last, and share the last port.
    const last = parseVectorPipes(machine.vectorPipes).length - 1;
    const portOf = pipes.map((_, pipe) => Math.floor((Math.min(pipe, last) * machine.vectorWritePorts) / (last + 1)));
    this.putOff = putOff;
    this.sharers = portOf.map((port, pipe) => {
      if (portOf.indexOf(port) === portOf.lastIndexOf(port)) return undefined;
      const [results, runStarts] = [state.stamps(VECTOR_REGISTERS), state.stamps(VECTOR_REGISTERS)];
      return { pipe, port, stages: pipes[pipe], results, runStarts };
    });
  }

  /** Takes a pipe's port for a result that could be used at `earliest`, and gives the time at which it can. */
  claim(pipe: number, earliest: Stamp): Stamp {
    const cycle = cycleOf(earliest);
    const port = this.sharers[pipe]?.port;
    const rival = this.sharers.find((other) => other && other.port === port && other.results.includes(cycle));
    if (!rival) return earliest;
    if (rival.pipe < pipe) return this.claim(pipe, stamp(cycle + 1, Cause.vectorWritePorts));
    rival.stages.slip(cycle);
    rival.results.forEach((result, register) => {
      if (rival.runStarts[register] <= cycle && cycle <= result) this.putOff(register, rival.results[register]++);
    });
    return earliest;
  }

  /** The pipe's latest beat completed `register`. */
  record(pipe: number, register: number, result: number): void {
    const sharer = this.sharers[pipe];
    if (!sharer) return;
    sharer.results[register] = result;
    sharer.runStarts[register] = sharer.stages.runStart;
  }
}
