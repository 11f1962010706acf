import type { Settings } from '../../core-sim/setting.ts';
import type { Dimension } from '../sweep-file/sweep-file.ts';

export function sizeOfProduct(dimensions: readonly Dimension[]): number {
  return dimensions.reduce((size, rows) => size * rows.length, 1);
}

/** Every way to take one row from each dimension, made one at a time. The last dimension turns fastest. */
export function* product(dimensions: readonly Dimension[]): Generator<Settings> {
  const positions = dimensions.map(() => 0);
  for (let turning = 0; turning >= 0;) {
    yield Object.assign({}, ...dimensions.map((rows, index) => rows[positions[index]]));
    for (turning = dimensions.length - 1; turning >= 0; turning--) {
      positions[turning] = (positions[turning] + 1) % dimensions[turning].length;
      if (positions[turning] > 0) break;
    }
  }
}
