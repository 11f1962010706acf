/** The product of two row-major matrices, where `a` has `depth` columns and `b` as many rows. */
export function multiplyMatrices(a: ArrayLike<number>, b: ArrayLike<number>, depth: number): Float64Array {
  const [rows, columns] = [a.length / depth, b.length / depth];
  const product = new Float64Array(rows * columns);
  // Every run is checked, so this must not take longer than the simulation: four rows share each column of `b`.
  const left = new Float64Array((rows + 3) * depth);
  left.set(a);
  const column = new Float64Array(depth);
  for (let across = 0; across < columns; across++) {
    for (let step = 0; step < depth; step++) column[step] = b[step * columns + across];
    for (let row = 0; row < rows; row += 4) {
      const sums = fourDotProducts(left, row * depth, column);
      for (let each = 0; each < 4 && row + each < rows; each++) product[(row + each) * columns + across] = sums[each];
    }
  }
  return product;
}

function fourDotProducts(rows: Float64Array, start: number, column: Float64Array): number[] {
  const depth = column.length;
  let [first, second, third, fourth] = [0, 0, 0, 0];
  for (let step = 0; step < depth; step++) {
    const factor = column[step];
    first += rows[start + step] * factor;
    second += rows[start + step + depth] * factor;
    third += rows[start + step + 2 * depth] * factor;
    fourth += rows[start + step + 3 * depth] * factor;
  }
  return [first, second, third, fourth];
}
