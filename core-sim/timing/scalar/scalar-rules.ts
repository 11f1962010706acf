import { type TimingClass, timingClassNames } from '../../isa/timing-classes.ts';
import type { Machine } from '../../machine/parameters.ts';
import { definitionsOf } from '../../own-instructions/fields.ts';
import { isVectorSyntax } from '../../own-instructions/operands.ts';
import { Cause } from '../causes.ts';
import type { ScalarUnit } from '../ledger.ts';
import { DivisionKind, type Operation } from '../steps/step.ts';

/** How the scalar core treats one timing class. */
export interface ScalarRule {
  readonly unit: ScalarUnit | undefined;
  readonly latency: number;
  /** Charged while something waits for its result. */
  readonly cause: Cause;
  /** Whether it issues alone, and nothing else issues until it is done. */
  readonly blocks: boolean;
}

/** The rule for each timing class, by its position in `timingClassNames`, and then for each own instruction. */
export function scalarRules(machine: Machine): readonly ScalarRule[] {
  const rule = (
    unit: ScalarUnit | undefined,
    latency: number,
    cause: Cause,
    blocks = machine.blocking === 'all',
  ): ScalarRule => ({
    unit,
    latency,
    cause,
    blocks: blocks && latency > 1,
  });
  const integer = {
    alu: (latency: number): ScalarRule => rule('alu', latency, Cause.dependency),
    multiply: (latency: number): ScalarRule => rule('multiply', latency, Cause.multiply),
    divide: (latency: number): ScalarRule => rule('divide', latency, Cause.divide, machine.blocking !== 'none'),
  };
  const alu = integer.alu(1);
  const load = rule('memory', machine.loadLatency, Cause.loadUse);
  const float = rule('float', machine.fpLatency, Cause.float);
  const alone = (latency: number): ScalarRule => ({ unit: 'alu', latency, cause: Cause.serialising, blocks: true });
  const serialising = alone(machine.csrLatency);
  const rules: Partial<Record<TimingClass, ScalarRule>> = {
    alu,
    branch: alu,
    jump: alu,
    jumpRegister: alu,
    system: alone(1),
    multiply: integer.multiply(machine.mulLatency),
    multiplyHigh: integer.multiply(machine.mulHighLatency),
    divide: integer.divide(machine.divLatency),
    load,
    store: rule('memory', machine.blocking === 'all' ? machine.loadLatency : 1, Cause.loadUse),
    atomic: rule('memory', machine.loadLatency + 1, Cause.loadUse, true),
    csr: serialising,
    fence: serialising,
    fetchFence: serialising,
    fpAdd: float,
    fpMultiply: rule('float', machine.fpMulLatency, Cause.float),
    fpFused: rule('float', machine.fpFusedLatency, Cause.float),
    fpConvert: float,
    fpMove: rule('float', machine.fpMoveLatency, Cause.float),
    fpDivide: rule('floatDivide', machine.fpDivLatency, Cause.float),
    vectorConfigure: rule('alu', machine.vsetLatency, Cause.serialising),
  };
  const handOver = rule(undefined, 1, Cause.vectorIssue);
  const own = definitionsOf(machine).map(({ operands, unit, latency }) =>
    isVectorSyntax(operands) ? handOver : integer[unit](latency),
  );
  return [...timingClassNames.map((name) => rules[name] ?? handOver), ...own];
}

/** How many units of a pipelined kind there are. Undefined for a divider: there is one, and it takes one at a time. */
export function pipelinedUnits(unit: ScalarUnit, machine: Machine): number | undefined {
  switch (unit) {
    case 'alu':
      return machine.aluUnits;
    case 'multiply':
      return machine.mulUnits;
    case 'memory':
      return machine.memoryUnits;
    case 'float':
      return machine.fpUnits;
    default:
      return undefined;
  }
}

/** The cycles for which an operation keeps others out of a pipelined unit. */
export function issueInterval(unit: ScalarUnit | undefined, { mulInterval }: Machine): number {
  return unit === 'multiply' ? mulInterval : 1;
}

export function scalarLatency({ division, instruction }: Operation, { latency }: ScalarRule, machine: Machine): number {
  if (division === 0 || instruction.row.own !== undefined) return latency;
  const byZero = division & DivisionKind.byZero ? machine.divByZeroLatency : latency;
  return division & DivisionKind.repeated ? Math.min(byZero, machine.divRepeatLatency) : byZero;
}
