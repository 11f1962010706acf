import { Control } from '../../hart/arena.ts';
import type { Hart } from '../../hart/hart.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import { type FloatEnvironment, RoundingMode } from './rounding.ts';

/** The mode that `rm` stands for now. Traps if that is a reserved one. */
export function roundingModeOf({ control }: Pick<Hart, 'control'>, rm: number): number {
  const mode = rm === RoundingMode.dynamic ? control[Control.frm] : rm;
  if (mode <= RoundingMode.nearestAway || mode === RoundingMode.odd) return mode;
  throw illegalInstruction(
    `${rm === RoundingMode.dynamic ? 'frm holds' : 'it has'} the reserved rounding mode ${mode}`,
  );
}

/** Rounds by `rm`, a RoundingMode, and gathers flags in the hart's `fflags`. */
export function floatEnvironment(hart: Pick<Hart, 'control'>, rm: number): FloatEnvironment {
  const { control } = hart;
  const mode = (): number => roundingModeOf(hart, rm);
  return { mode, raise: (flags) => void (control[Control.fflags] |= flags) };
}
