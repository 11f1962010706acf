// Turns a plan's designs into the store's rows, and gives each point the keys that identify its work.
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { executionKey, resourceIndex, simulationKey } from '../../core-sim/machine/resolve.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Workload } from '../../core-sim/workload.ts';
import { digest } from '../../prisma/digest.ts';
import type { NewDesign, NewPoint } from '../../prisma/store/add-designs.ts';
import type { Fingerprints } from '../../workers/fingerprints.ts';
import { coordinatesOn, type PlannedDesign } from '../plan/plan.ts';
import type { SweepDefinition } from './sweep.ts';

function differences(machine: Machine, base: Machine): Settings {
  const names = Object.keys(machine) as (keyof Machine)[];
  return Object.fromEntries(names.filter((name) => machine[name] !== base[name]).map((name) => [name, machine[name]]));
}

export class DesignEncoder {
  private readonly definition: SweepDefinition;
  private readonly fingerprints: Fingerprints;
  private readonly coordinates: (parameters: Settings) => number[];
  private readonly workloadHashes = new Map<Workload, string>();

  constructor(definition: SweepDefinition, fingerprints: Fingerprints) {
    this.definition = definition;
    this.fingerprints = fingerprints;
    this.coordinates = coordinatesOn(definition.axes);
  }

  /** Every workload met so far, with its hash. */
  get workloads(): ReadonlyMap<Workload, string> {
    return this.workloadHashes;
  }

  /** All that sets a design apart within its sweep. It is much quicker to make than the design's rows. */
  identify({ parameters, base, machine, points }: PlannedDesign): string {
    const work = points.map(({ workload, skipReason }) => (workload ? this.hash(workload) : skipReason));
    return JSON.stringify([this.coordinates(parameters), base, Object.values(machine), work]);
  }

  encode({ parameters, base, machine, points }: PlannedDesign): NewDesign {
    const { bases, benchmarks } = this.definition;
    // The key has the values in the order of the parameter table, which the simulator's fingerprint covers.
    const simulatedMachine = this.fingerprints.simulator + simulationKey(machine);
    const execution = executionKey(machine);
    const newPoints = points.map(({ benchmark, workload, skipReason, variant: name }): NewPoint => {
      const variant = benchmarks[benchmark].variants.indexOf(name);
      if (!workload) return { benchmark, variant, status: 'skipped', reason: skipReason };
      const workloadHash = this.hash(workload);
      const resultKey = digest(workloadHash + simulatedMachine);
      return {
        benchmark,
        variant,
        status: 'pending',
        workloadHash,
        execution: digest(workloadHash + execution),
        resultKey,
      };
    });
    return {
      coordinates: this.coordinates(parameters),
      base,
      overrides: differences(machine, bases[base].machine),
      resourceIndex: resourceIndex(machine),
      points: newPoints,
    };
  }

  hash(workload: Workload): string {
    let hash = this.workloadHashes.get(workload);
    if (hash === undefined) this.workloadHashes.set(workload, (hash = this.fingerprints.workload(workload)));
    return hash;
  }
}
