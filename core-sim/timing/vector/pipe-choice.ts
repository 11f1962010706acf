import type { Instruction } from '../../isa/instruction.ts';
import type { TimingClass } from '../../isa/timing-classes.ts';
import { allPipesOf } from '../../machine/custom-hardware.ts';
import type { Machine } from '../../machine/parameters.ts';
import type { PipeUnit } from '../../machine/vector-pipes.ts';

const FOR_FULL_ALUS: readonly TimingClass[] = ['vectorShift', 'vectorCompare', 'vectorMaskLogic'];

function needsFullAlu({ row: { timing, vector } }: Instruction): boolean {
  const merges = timing === 'vectorMove' && vector?.readsV0 === true;
  return merges || FOR_FULL_ALUS.includes(timing);
}

/** The positions of the pipes that can run an instruction. */
export function pipesFor(instruction: Instruction, unit: PipeUnit, machine: Machine): number[] {
  const pipes = allPipesOf(machine).flatMap((units, pipe) => (units.includes(unit) ? [pipe] : []));
  return needsFullAlu(instruction) ? pipes.slice(-machine.fullVectorAlus) : pipes;
}
