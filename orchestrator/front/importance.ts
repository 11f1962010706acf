// Which parameters a figure depends on. A model stands in for the designs that a filter or a search left out.
import { type Features, fitModel, levelsOf, spreadOf } from './boosted-trees.ts';

const MOST_PROBES = 256;
const MOST_LEVELS = 8;

function varianceOf(values: readonly number[]): number {
  // Measured from one of them, equal values leave no rounding error.
  const offsets = values.map((value) => value - values[0]);
  const mean = offsets.reduce((sum, offset) => sum + offset, 0) / values.length;
  return offsets.reduce((sum, offset) => sum + (offset - mean) ** 2, 0) / values.length;
}

/**
 * Each feature's total effect: the variance of the target as that feature alone changes, averaged over the rows. They
 * are scaled to add up to 1, unless nothing has any effect. Many rows must come in a random order.
 */
export function importanceOf(rows: readonly Features[], targets: readonly number[]): number[] {
  const model = fitModel(rows, targets);
  const probes = rows.slice(0, MOST_PROBES);
  const effects = rows[0].map((_, feature) => {
    const levels = spreadOf(levelsOf(rows, feature), MOST_LEVELS);
    return probes.reduce((sum, row) => sum + varianceOf(levels.map((level) => model(row.with(feature, level)))), 0);
  });
  const total = effects.reduce((sum, effect) => sum + effect, 0);
  return effects.map((effect) => effect / (total || 1));
}
