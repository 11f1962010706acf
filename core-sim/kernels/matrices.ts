/** The product of two row-major matrices, where `a` has `depth` columns and `b` as many rows. */
export function multiplyMatrices(a: ArrayLike<number>, b: ArrayLike<number>, depth: number): Float64Array {
  const [rows, columns] = [a.length / depth, b.length / depth];
  const product = new Float64Array(rows * columns);
  for (let row = 0; row < rows; row++) {
    for (let step = 0; step < depth; step++) {
      const factor = a[row * depth + step];
      for (let column = 0; column < columns; column++) {
        product[row * columns + column] += factor * b[step * columns + column];
      }
    }
  }
  return product;
}
