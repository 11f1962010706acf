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
  'search',
  'costs',
  'maxInstructions',
] as const;

export const fileKeys = ['file', 'flags', 'compiler', 'link'] as const;

export const kernelKeys = [
  'name',
  ...fileKeys,
  'variants',
  'with',
  'weight',
  'measure',
  'expect',
  'maxInstructions',
] as const;

export const expectKeys = ['exitCode', 'stdout'] as const;

export const rangeKeys = ['from', 'to', 'step', 'times'] as const;

export const searchKeys = ['objectives', 'constraints', 'budget', 'seed', 'method'] as const;
