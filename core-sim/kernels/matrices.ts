/** Writes a matrix times `vector` to every `stride`th item of `results`, from `start`. */
type RowProducts = (vector: Float64Array, results: Float64Array, start: number, stride: number) => void;

/** Every run is checked, and that must take less time than simulating it, so four rows share each pass. */
export function rowProducts(matrix: ArrayLike<number>, depth: number): RowProducts {
  const rows = matrix.length / depth;
  const padded = new Float64Array((rows + 3) * depth);
  padded.set(matrix);
  return (vector, results, start, stride) => {
    for (let row = 0; row < rows; row += 4) {
      const sums = fourDotProducts(padded, row * depth, vector);
      for (let each = 0; each < 4 && row + each < rows; each++) results[start + (row + each) * stride] = sums[each];
    }
  };
}

function fourDotProducts(rows: Float64Array, start: number, vector: Float64Array): number[] {
  const depth = vector.length;
  let [first, second, third, fourth] = [0, 0, 0, 0];
  for (let step = 0; step < depth; step++) {
    const factor = vector[step];
    first += rows[start + step] * factor;
    second += rows[start + step + depth] * factor;
    third += rows[start + step + 2 * depth] * factor;
    fourth += rows[start + step + 3 * depth] * factor;
  }
  return [first, second, third, fourth];
}

/** The product of two row-major matrices, where `a` has `depth` columns and `b` as many rows. */
export function multiplyMatrices(a: ArrayLike<number>, b: ArrayLike<number>, depth: number): Float64Array {
  const columns = b.length / depth;
  const product = new Float64Array((a.length / depth) * columns);
  const multiply = rowProducts(a, depth);
  const column = new Float64Array(depth);
  for (let across = 0; across < columns; across++) {
    for (let step = 0; step < depth; step++) column[step] = b[step * columns + across];
    multiply(column, product, across, columns);
  }
  return product;
}
