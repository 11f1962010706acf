import { InputError } from '../input-error.ts';
import { matchName, unknownName } from '../names.ts';
import { type Datapath, registersPerPort } from './datapath.ts';

/** The kinds of work that a vector pipe can be given. */
export const vectorUnits = ['load', 'store', 'alu', 'multiply', 'divide', 'float', 'slide', 'element'] as const;

export type VectorUnit = (typeof vectorUnits)[number];

/** One of those, or the name of a custom extension's own unit. */
export type PipeUnit = VectorUnit | (string & {});

const MOST_PIPES = 8;

type Pipes = readonly (readonly VectorUnit[])[];

function readPipes(text: string): Pipes {
  const pipes = text.split('/').map((pipe) => {
    const named = (pipe.match(/[^\s+,]+/g) ?? []).map((word) => {
      const unit = matchName(word, vectorUnits);
      if (!unit) throw new InputError(`vectorPipes: ${unknownName('unit', word, vectorUnits)}`);
      return unit;
    });
    if (named.length === 0) throw new InputError(`vectorPipes: a pipe of "${text}" has no unit`);
    return vectorUnits.filter((unit) => named.includes(unit));
  });
  if (pipes.length > MOST_PIPES) throw new InputError(`vectorPipes: at most ${MOST_PIPES} pipes, not ${pipes.length}`);
  const missing = vectorUnits.filter((unit) => !pipes.flat().includes(unit));
  if (missing.length > 0) throw new InputError(`vectorPipes: no pipe has the unit ${missing.join(', ')}`);
  return pipes;
}

/** Planning and timing ask for every design, and nearly always about the same pipes. */
let latest: { readonly text: string; readonly pipes: Pipes } | undefined;

/** Reads `load store / alu slide / multiply`: pipes between slashes, each with the units that it holds. */
export function parseVectorPipes(text: string): Pipes {
  if (latest?.text !== text) latest = { text, pipes: readPipes(text) };
  return latest.pipes;
}

export function normaliseVectorPipes(text: string): string {
  return parseVectorPipes(text)
    .map((units) => units.join(' '))
    .join(' / ');
}

/** Such as "pipe 1 (load store)". */
export function vectorPipeName(units: readonly PipeUnit[], index: number): string {
  return `pipe ${index + 1} (${units.join(' ')})`;
}

/** The most registers that an instruction of each unit reads at once, not counting its mask. */
const SOURCES: Readonly<Record<VectorUnit, number>> = {
  load: 1,
  store: 2,
  alu: 2,
  multiply: 3,
  divide: 2,
  float: 3,
  slide: 1,
  element: 2,
};

/** The read ports with which no pipe ever waits for one. */
export function readPortsForAllPipes(datapath: Datapath): number {
  const sources = parseVectorPipes(datapath.vectorPipes).map((units) =>
    Math.max(...units.map((unit) => SOURCES[unit])),
  );
  return sources.reduce((sum, count) => sum + Math.ceil(count / registersPerPort(datapath)), 0);
}

/** The write ports that keep up with all pipes. A buffered pipe needs one for only one cycle of each register. */
export function writePortsForAllPipes(datapath: Datapath): number {
  const writers = parseVectorPipes(datapath.vectorPipes).filter((units) => units.some((unit) => unit !== 'store'));
  return Math.ceil(writers.length / registersPerPort(datapath));
}
