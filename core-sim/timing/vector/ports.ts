import type { Machine } from '../../machine/parameters.ts';
import { readPortsForAllPipes, writePortsForAllPipes } from '../../machine/vector-pipes.ts';
import { Cause } from '../causes.ts';
import { LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';

/** Register-file ports of one direction, shared by the pipes and granted in program order. */
export class Ports {
  /** When each port is free, soonest first. Empty if there are enough for all pipes at once. */
  private readonly free: Float64Array;
  private readonly cause: Cause;

  constructor(count: number, enough: number, cause: Cause, state: TimingState) {
    this.free = state.stamps(count < enough ? count : 0);
    this.cause = cause;
  }

  available(count: number): Stamp {
    return count > 0 && this.free.length > 0 ? this.free[count - 1] : LONG_AGO;
  }

  hold(count: number, from: number, cycles: number): void {
    const { free } = this;
    const until = stamp(from + cycles, this.cause);
    for (let held = 0; held < count && free.length > 0; held++) {
      // Taking the port that became free last leaves the others for a pipe that can start sooner.
      let port = 0;
      while (port + 1 < free.length && free[port + 1] < from + 1) port++;
      for (; port + 1 < free.length && free[port + 1] < until; port++) free[port] = free[port + 1];
      free[port] = until;
    }
  }
}

export function readPortsOf(machine: Machine, state: TimingState): Ports {
  return new Ports(machine.vectorReadPorts, readPortsForAllPipes(machine), Cause.vectorReadPorts, state);
}

export function writePortsOf(machine: Machine, state: TimingState): Ports {
  return new Ports(machine.vectorWritePorts, writePortsForAllPipes(machine), Cause.vectorWritePorts, state);
}
