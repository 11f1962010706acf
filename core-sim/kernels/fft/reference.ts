export type Signal = readonly [real: readonly number[], imaginary: readonly number[]];

/** The discrete Fourier transform, with no scaling, by splitting into even and odd samples. */
export function fourierTransform([real, imaginary]: Signal): Signal {
  const n = real.length;
  if (n === 1) return [real, imaginary];
  const [even, odd] = [0, 1].map((parity) => {
    const half = (part: readonly number[]): number[] => part.filter((_, index) => index % 2 === parity);
    return fourierTransform([half(real), half(imaginary)]);
  });
  const spectrum: [number[], number[]] = [[], []];
  for (let frequency = 0; frequency < n; frequency++) {
    const [angle, at] = [(-2 * Math.PI * frequency) / n, frequency % (n / 2)];
    spectrum[0].push(even[0][at] + odd[0][at] * Math.cos(angle) - odd[1][at] * Math.sin(angle));
    spectrum[1].push(even[1][at] + odd[0][at] * Math.sin(angle) + odd[1][at] * Math.cos(angle));
  }
  return spectrum;
}
