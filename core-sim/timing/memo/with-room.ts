/** The array itself if it has `length` items, and otherwise a longer copy. */
export function withRoom(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (array.length >= length) return array;
  const longer = new Int32Array(2 * length);
  longer.set(array);
  return longer;
}
