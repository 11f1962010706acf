import { timingClasses } from '../../isa/timing-classes.ts';
import { DivisionKind } from './step.ts';

const DIVISION_WORDS = timingClasses.divide.length;

/** Tells the divisions that a divider can finish early. */
export class LastDivision {
  /** Its operands, then its row's `match`. */
  private readonly last = new Int32Array(DIVISION_WORDS + 1);

  /** Gives DivisionKind bits. */
  kindOf(operation: number, words: Int32Array, operands: number): number {
    const { last } = this;
    let isRepeat = last[DIVISION_WORDS] === operation;
    last[DIVISION_WORDS] = operation;
    for (let word = 0; word < DIVISION_WORDS; word++) {
      isRepeat &&= last[word] === words[operands + word];
      last[word] = words[operands + word];
    }
    const isByZero = last[2] === 0 && last[3] === 0;
    return (isRepeat ? DivisionKind.repeated : 0) | (isByZero ? DivisionKind.byZero : 0);
  }
}
