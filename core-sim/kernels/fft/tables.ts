// What a library would work out when it plans a transform. stages.s gives the method.

/** All but the last stage, which needs no twiddle factors. */
export function twiddledStages(n: number): number {
  return Math.ceil(Math.log2(n) / 2) - 1;
}

/** As [stage][butterfly's output 1 to 3][real, imaginary][butterfly]. */
export function twiddleFactors(n: number): number[] {
  const factors: number[] = [];
  for (let stage = 0; stage < twiddledStages(n); stage++) {
    for (const output of [1, 2, 3]) {
      for (const part of [Math.cos, Math.sin]) {
        for (let butterfly = 0; butterfly < n / 4; butterfly++) {
          factors.push(part((-2 * Math.PI * output * (butterfly - (butterfly % 4 ** stage))) / n));
        }
      }
    }
  }
  return factors;
}

/** For each butterfly of the last stage, the frequency of its first output: its own number, with base-4 digits reversed. */
export function lastFrequencies(n: number): number[] {
  const digits = twiddledStages(n);
  return Array.from({ length: 4 ** digits }, (_, butterfly) => {
    let reversed = 0;
    for (let digit = 0; digit < digits; digit++) reversed = 4 * reversed + ((butterfly >> (2 * digit)) & 3);
    return reversed;
  });
}
