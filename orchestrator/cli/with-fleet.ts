// What `status` and `cancel` ask of a fleet, whether through its store or through its server.
import type { Store } from '../../prisma/open-store.ts';
import { cancelSweep } from '../../prisma/store/cancel-sweep.ts';
import type { FleetStatus } from '../api/schemas/fleet.ts';
import { readFleetStatus } from '../fleet/fleet-status.ts';
import { readSetUp } from '../run/set-up.ts';
import { withExistingStore } from './with-store.ts';

export interface Fleet {
  status(sweep?: string): Promise<FleetStatus>;
  cancel(id: string): Promise<unknown>;
}

function fleetOf(store: Store): Fleet {
  const { database } = store;
  return {
    status: (sweep) =>
      readFleetStatus(database, sweep).catch(async (error: unknown) => Promise.reject(await store.explain(error))),
    cancel: (id) => cancelSweep(database, id),
  };
}

export async function withFleet(server: string | undefined, work: (fleet: Fleet) => Promise<void>): Promise<void> {
  if (server === undefined) return withExistingStore(readSetUp(process.env), (store) => work(fleetOf(store)));
  const { ServerClient } = await import('../fleet/server-client.ts');
  return work(new ServerClient(server, process.env));
}
