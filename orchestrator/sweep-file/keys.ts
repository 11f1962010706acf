// The keys of a sweep file. The editors' schema is checked against these by the compiler.
export const sweepKeys = [
  'name',
  'description',
  'machine',
  'set',
  'sweep',
  'together',
  'where',
  'exclude',
  'include',
  'kernels',
  'baseline',
  'maxInstructions',
] as const;

export const kernelKeys = ['name', 'file', 'variants', 'with', 'measure', 'expect', 'maxInstructions'] as const;

export const expectKeys = ['exitCode', 'stdout'] as const;

export const rangeKeys = ['from', 'to', 'step', 'times'] as const;
