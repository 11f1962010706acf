import type { FleetStatus } from '../../orchestrator/api/schemas/fleet.ts';
import { snapshot } from './snapshot.ts';
import { type Loaded, useData, useTicks } from './use-data.ts';

const REFRESH_MS = 1000;

/** The workers, with one sweep or all that are running, kept up to date. An exported file has none. */
export function useFleet(sweep?: string): Loaded<FleetStatus> {
  return useData<FleetStatus>(snapshot ? undefined : '/workers', { sweep }, useTicks(REFRESH_MS));
}
