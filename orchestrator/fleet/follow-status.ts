import { setTimeout as sleep } from 'node:timers/promises';
import { ServiceError } from '../../prisma/service-error.ts';
import type { FleetStatus } from '../api/schemas/fleet.ts';

export interface FollowOptions {
  readonly everyMs: number;
  /** How long to wait for a server that goes once it has answered. */
  readonly outageMs: number;
  readonly notify: (message: string) => void;
}

/** Reads the status again and again, until none of its sweeps is running. */
export async function* followStatus(
  read: () => Promise<FleetStatus>,
  { everyMs, outageMs, notify }: FollowOptions,
): AsyncGenerator<FleetStatus> {
  async function readPatiently(): Promise<FleetStatus> {
    const deadline = performance.now() + outageMs;
    for (let failures = 0; ; failures++) {
      await sleep(everyMs);
      try {
        return await read();
      } catch (error) {
        if (!(error instanceof ServiceError) || performance.now() > deadline) throw error;
        if (failures === 0) notify(`${error.message}; trying again`);
      }
    }
  }

  for (let status = await read(); ; status = await readPatiently()) {
    yield status;
    if (!status.sweeps.some(({ state }) => state === 'running')) return;
  }
}
