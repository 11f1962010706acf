// From a sweep's kernel entries to its benchmarks: one for each kernel and each value of its parameters.
import { InputError, type Place } from '../../core-sim/input-error.ts';
import { parseIsa } from '../../core-sim/isa/isa-string.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Workload } from '../../core-sim/workload.ts';
import type { Target } from '../programs/user-program.ts';
import type { EntryVariant, KernelEntry } from '../sweep-file/sweep-file.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import { product } from './product.ts';

export interface Variant extends Pick<EntryVariant, 'name' | 'wanted' | 'build'> {
  /** Of its entry. */
  readonly place: Place;
  /** Throws an InputError if it does not compile for that machine. */
  readonly workloadFor: (target: Target) => Workload;
}

export interface ExpandedBenchmark {
  readonly kernel: string;
  readonly with: Settings;
  readonly variants: readonly Variant[];
  readonly weight?: number;
}

/** Makes equal workloads one object, as plain as JSON leaves it. */
function workloadPool(): (workload: Workload) => Workload {
  const pool = new Map<string, Workload>();
  return (workload) => {
    const json = JSON.stringify(workload);
    const pooled = pool.get(json) ?? (JSON.parse(json) as Workload);
    pool.set(json, pooled);
    return pooled;
  };
}

/** Entries may repeat a benchmark, or each bring some of its variants, but may not give one variant two meanings. */
function mergeVariants(kernel: string, all: readonly Variant[], target: Target): Variant[] {
  const merged = new Map<string, Variant>();
  for (const variant of [
    ...all.filter(({ wanted }) => wanted !== 'no'),
    ...all.filter(({ wanted }) => wanted === 'no'),
  ]) {
    const earlier = merged.get(variant.name);
    if (earlier && variant.wanted !== 'no' && earlier.workloadFor(target) !== variant.workloadFor(target)) {
      throw new InputError(
        `${kernel} is already on line ${earlier.place.line} with another file or other options; keep one, or name them apart`,
      );
    }
    if (!earlier || variant.wanted === 'listed') merged.set(variant.name, variant);
  }
  return [...merged.values()];
}

/** Of two entries for one benchmark, the one whose weight holds. A kernel's own outranks its suite's. */
function weightedEntry(earlier: KernelEntry | undefined, later: KernelEntry): KernelEntry {
  if (earlier?.weight === undefined) return later;
  if (later.weight === undefined) return earlier;
  if (earlier.suite !== later.suite) return earlier.suite === undefined ? earlier : later;
  if (earlier.weight === later.weight) return earlier;
  throw new InputError(
    `${later.name} already has the weight ${earlier.weight} on line ${earlier.place.line}; keep one`,
  );
}

export function expandBenchmarks(
  entries: readonly KernelEntry[],
  designs: readonly Target[],
  mistakes: Mistakes,
): ExpandedBenchmark[] {
  const extensions = [...new Set(designs.map(({ isa }) => isa))].flatMap((isa) => [...parseIsa(isa).extensions]);
  const pooled = workloadPool();
  const benchmarks = new Map<string, ExpandedBenchmark>();
  const weighted = new Map<string, KernelEntry>();
  mistakes.attemptEach(entries, (entry) => {
    const { name: kernel, place, variants, dimensions, resolve, options } = entry;
    for (const written of product(dimensions)) {
      const given = { ...entry.defaultsFor?.(extensions), ...written };
      const values = resolve(given);
      const own = variants.map(({ name, wanted, build, programFor }) => {
        const workloadFor = (each: Target): Workload => pooled({ program: programFor(values, each), ...options });
        return { name, wanted, build, place, workloadFor };
      });
      const key = JSON.stringify([
        kernel,
        Object.keys(values)
          .sort()
          .map((name) => values[name]),
      ]);
      const earlier = benchmarks.get(key) ?? { kernel, with: given, variants: [] };
      const deciding = weightedEntry(weighted.get(key), entry);
      weighted.set(key, deciding);
      const { weight } = deciding;
      benchmarks.set(key, {
        ...earlier,
        ...(weight !== undefined && { weight }),
        variants: mergeVariants(kernel, [...earlier.variants, ...own], designs[0]),
      });
    }
  });
  return [...benchmarks.values()];
}
