// The hues are Okabe and Ito's and the scale is viridis: both can be told apart with any common colour blindness.
const GREY = '#8d96a3';
const BLUE = '#1f7fc0';
const SKY = '#56b4e9';
const GREEN = '#009e73';
const ORANGE = '#e69f00';
const VERMILION = '#d55e00';
const PURPLE = '#cc79a7';
const YELLOW = '#cdbf2b';

export const FASTER = BLUE;
export const SLOWER = VERMILION;
export const NEUTRAL = GREY;

/** From the lowest speedup to the highest. */
export const SPEEDUP_SCALE = ['#46327e', '#365c8d', '#277f8e', '#1fa187', '#4ac16d', '#a0da39', '#fde725'];

const SERIES = [BLUE, ORANGE, GREEN, PURPLE, VERMILION, SKY, YELLOW, GREY];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'roundRect'];

/** By a value's position on its axis, so that no filter changes it. */
export function seriesStyle(position: number): { readonly colour: string; readonly symbol: string } {
  return { colour: SERIES[position % SERIES.length], symbol: SYMBOLS[position % SYMBOLS.length] };
}

const VARIANTS = new Map([
  ['scalar', GREY],
  ['rvv', BLUE],
]);
const OTHER_VARIANTS = [ORANGE, PURPLE, SKY, VERMILION, YELLOW];

/** The colour of a design's score where it stands beside variants. */
export const SCORE = GREEN;

/** `variants` are all that the sweep has. */
export function variantColour(variant: string, variants: readonly string[]): string {
  const others = variants.filter((name) => !VARIANTS.has(name)).sort();
  return VARIANTS.get(variant) ?? OTHER_VARIANTS[others.indexOf(variant) % OTHER_VARIANTS.length];
}

/** Related causes share a hue, and differ in lightness. Stacks follow this order. */
const CAUSES = new Map(
  Object.entries({
    issue: GREEN,
    fetch: '#e3b0cd',
    mispredict: PURPLE,
    instructionCache: '#96456f',
    pairing: '#f3ea8a',
    issueSlots: '#ece05e',
    dependency: '#e0d23c',
    unitBusy: '#b8aa1e',
    readPorts: '#8f8412',
    writePorts: '#6e660f',
    commit: '#4f4a12',
    serialising: '#d9d3a3',
    multiply: ORANGE,
    divide: '#b27b00',
    float: '#f7cd6e',
    loadUse: '#f0955a',
    dataMemory: '#8f3f00',
    bankConflict: '#c9682a',
    memoryOrder: '#f6c1a0',
    memoryPort: '#b5714a',
    vectorMemory: VERMILION,
    vectorAlu: SKY,
    vectorMultiply: '#0072b2',
    vectorFloat: '#0b4c78',
    vectorPermute: '#aedbf6',
    vectorIssue: '#c5bdf0',
    vectorDependency: '#8b7fd6',
    vectorReadPorts: '#5f50b8',
    vectorWritePorts: '#43358f',
    uvpAlu: '#9ad9b5',
    uvpMultiply: '#1f8f5f',
    uvpPermute: '#5cb88a',
    speedArray: '#0b7a75',
    vectorToScalar: '#a59fc4',
    matrixMultiply: '#00565e',
    tensorCompute: '#7fd3d0',
    tensorReshape: '#2a9d9f',
  }),
);
const CAUSE_ORDER = [...CAUSES.keys()];

export function causeColour(cause: string): string {
  return CAUSES.get(cause) ?? GREY;
}

export function inCauseOrder(causes: Iterable<string>): string[] {
  const place = (cause: string): number => (CAUSES.has(cause) ? CAUSE_ORDER.indexOf(cause) : CAUSE_ORDER.length);
  return [...new Set(causes)].sort((left, right) => place(left) - place(right));
}

/** Black or white, whichever shows on a colour such as "#0072b2". */
export function inkOn(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue > 135 ? '#111418' : '#ffffff';
}
