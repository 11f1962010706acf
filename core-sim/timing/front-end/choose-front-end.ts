import type { Machine } from '../../machine/parameters.ts';
import type { Ledger } from '../ledger.ts';
import type { TimingState } from '../state.ts';
import type { Tables } from '../tables.ts';
import { BlockFrontEnd } from './block-front-end.ts';
import type { FrontEnd } from './front-end.ts';
import { StreamFrontEnd } from './stream-front-end.ts';

export function frontEndOf(machine: Machine, state: TimingState, ledger: Ledger, tables: Tables): FrontEnd {
  return machine.frontEnd === 'blocks'
    ? new BlockFrontEnd(machine, state, ledger, tables)
    : new StreamFrontEnd(machine, state, ledger);
}
