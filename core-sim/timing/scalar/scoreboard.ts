import type { Machine } from '../../machine/parameters.ts';
import { LONG_AGO, type Stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import { NO_REGISTER, type Operation, SCALAR_REGISTERS } from '../steps/step.ts';

/** `vl` and `vtype` are tracked as one more register. */
const VECTOR_SETTING = SCALAR_REGISTERS;

/** The lowest bits of the rd, rs1 and rs2 fields. */
const FIELD_POSITIONS = [7, 15, 20];
const [X0_BUSY_FROM, X0_BUSY_UNTIL] = [0, 1];

/** When each scalar register has its value. */
export class Scoreboard {
  private readonly hazardsByField: boolean;
  private readonly ready: Float64Array;
  private readonly x0: Float64Array;

  constructor({ hazardsByField }: Machine, state: TimingState) {
    this.hazardsByField = hazardsByField;
    this.ready = state.stamps(SCALAR_REGISTERS + 1);
    this.x0 = state.stamps(2);
  }

  sourcesReady({ sources, vector }: Operation): Stamp {
    const { ready } = this;
    let when = vector ? ready[VECTOR_SETTING] : LONG_AGO;
    for (const source of sources) when = Math.max(when, ready[source]);
    return when;
  }

  /** With no renaming, an operation also waits for an earlier write to its destination. */
  operandsReady(operation: Operation): Stamp {
    const { instruction, destination } = operation;
    const { ready } = this;
    let when = Math.max(this.sourcesReady(operation), destination === NO_REGISTER ? LONG_AGO : ready[destination]);
    if (this.hazardsByField && instruction.size === 4) {
      for (const position of FIELD_POSITIONS) when = Math.max(when, ready[(instruction.word >> position) & 31]);
    }
    return when;
  }

  /** With hazards by field, a result for x0 holds up any instruction with a zero field, from the cycle after its issue. */
  x0Ready({ instruction: { word, size } }: Operation, now: number): Stamp {
    const { x0 } = this;
    if (x0[X0_BUSY_UNTIL] < now + 1 || x0[X0_BUSY_FROM] > now || size !== 4) return LONG_AGO;
    return FIELD_POSITIONS.some((position) => ((word >> position) & 31) === 0) ? x0[X0_BUSY_UNTIL] : LONG_AGO;
  }

  deliver({ destination, instruction }: Operation, now: number, when: Stamp): void {
    const { timing } = instruction.row;
    if (timing === 'vectorConfigure') this.ready[VECTOR_SETTING] = when;
    if (destination !== NO_REGISTER) {
      this.ready[destination] = when;
    } else if (this.hazardsByField && (timing === 'load' || timing === 'multiply' || timing === 'multiplyHigh')) {
      this.x0[X0_BUSY_FROM] = now + 1;
      this.x0[X0_BUSY_UNTIL] = when;
    }
  }

  allReady(): Stamp {
    return Math.max(...this.ready);
  }
}
