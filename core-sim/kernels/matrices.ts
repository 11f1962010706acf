/** Fills `vector` with a column of the right-hand matrix. */
type ColumnReader = (column: number, vector: Float64Array) => void;

/** Every run is checked, and that must take less time than simulating it, so this many rows share each pass. */
const ROWS = 4;

/** Row by row, the products of four rows with each of two vectors. */
function dotProducts(rows: Float64Array, start: number, left: Float64Array, right: Float64Array): number[] {
  const depth = left.length;
  let [left0, right0, left1, right1, left2, right2, left3, right3] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let step = 0, at = start; step < depth; step++, at++) {
    const x = left[step];
    const y = right[step];
    left0 += rows[at] * x;
    right0 += rows[at] * y;
    left1 += rows[at + depth] * x;
    right1 += rows[at + depth] * y;
    left2 += rows[at + 2 * depth] * x;
    right2 += rows[at + 2 * depth] * y;
    left3 += rows[at + 3 * depth] * x;
    right3 += rows[at + 3 * depth] * y;
  }
  return [left0, right0, left1, right1, left2, right2, left3, right3];
}

/** A row-major matrix with `depth` columns, times one that need never be held whole. */
export function multiplyByColumns(
  matrix: ArrayLike<number>,
  depth: number,
  columns: number,
  readColumn: ColumnReader,
): Float64Array {
  const rows = matrix.length / depth;
  const padded = new Float64Array((rows + ROWS - 1) * depth);
  padded.set(matrix);
  const product = new Float64Array((rows + ROWS - 1) * columns);
  const [left, right] = [new Float64Array(depth), new Float64Array(depth)];
  for (let first = 0; first < columns; first += 2) {
    const second = Math.min(first + 1, columns - 1);
    readColumn(first, left);
    readColumn(second, right);
    for (let row = 0; row < rows; row += ROWS) {
      const sums = dotProducts(padded, row * depth, left, right);
      for (let each = 0; each < ROWS; each++) {
        product[(row + each) * columns + first] = sums[2 * each];
        product[(row + each) * columns + second] = sums[2 * each + 1];
      }
    }
  }
  return product.subarray(0, rows * columns);
}

/** The product of two row-major matrices, where `a` has `depth` columns and `b` as many rows. */
export function multiplyMatrices(a: ArrayLike<number>, b: ArrayLike<number>, depth: number): Float64Array {
  const columns = b.length / depth;
  return multiplyByColumns(a, depth, columns, (column, vector) => {
    for (let step = 0; step < depth; step++) vector[step] = b[step * columns + column];
  });
}
