// A register file of banks with one port each. A lane's words lie in its banks in turn, register after register.
import type { RegisterGroup } from '../../isa/vector/register-groups.ts';
import { banksOf, cyclesPerRegister } from '../../machine/datapath.ts';
import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import type { TimingState } from '../state.ts';
import { Ports } from './ports.ts';

/** The cycles lost as sources that begin in one bank take turns at it. From then on, each keeps a bank behind the other. */
export function bankConflicts(sources: readonly RegisterGroup[], machine: Machine): number {
  const banks = banksOf(machine);
  if (banks === 0) return 0;
  const firstBanks = sources.map(({ first }) => (first * cyclesPerRegister(machine)) % banks);
  return Math.max(0, ...firstBanks.map((bank) => firstBanks.filter((other) => other === bank).length - 1));
}

/** Each stream of reads or writes keeps one bank busy. */
export function bankPortsOf(machine: Machine, state: TimingState): Ports {
  return new Ports(banksOf(machine), Infinity, Cause.vectorReadPorts, state);
}
