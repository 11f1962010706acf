export interface Pooling {
  readonly channels: number;
  /** Of the output. */
  readonly height: number;
  readonly width: number;
  readonly window: number;
  readonly stride: number;
}

export function pooledFrom({ channels, height, width, window, stride }: Pooling): [number, number, number] {
  return [channels, (height - 1) * stride + window, (width - 1) * stride + window];
}

/** The greatest pixel in each window. Images are [channel][row][column]. */
export function maxPool(image: ArrayLike<number>, pooling: Pooling): Float64Array {
  const { height, width, window, stride } = pooling;
  const [channels, rows, columns] = pooledFrom(pooling);
  return Float64Array.from({ length: channels * height * width }, (_, index) => {
    const [channel, y, x] = [Math.floor(index / width / height), Math.floor(index / width) % height, index % width];
    const corner = (channel * rows + y * stride) * columns + x * stride;
    let greatest = -Infinity;
    for (let dy = 0; dy < window; dy++) {
      for (let dx = 0; dx < window; dx++) greatest = Math.max(greatest, image[corner + dy * columns + dx]);
    }
    return greatest;
  });
}
