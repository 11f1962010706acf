// The loops that run a row's formula over the active elements.
import { isFloatingPoint, type RegisterGroup } from '../../../isa/vector/register-groups.ts';
import { parsedFormula } from '../../operand-scope.ts';
import { floatTerms } from '../float/functions.ts';
import { analyse, type Binding } from '../formula/analyse.ts';
import type { Lanes } from '../formula/lanes.ts';
import { lower, lowerCondition } from '../formula/lower.ts';
import { signedRange, TRUTH } from '../formula/range.ts';
import { lowerScalar, scalarInput, ScalarLanes, scalarLanesFrom } from '../formula/scalar-lanes.ts';
import { SimdLanes } from '../formula/simd-lanes.ts';
import { constant, input, signExtended, type Term, valueOf, zeroExtended } from '../formula/term.ts';
import { attempt, firstThatWorks, untranslatable } from '../formula/untranslatable.ts';
import { readControl } from '../state.ts';
import { block, type Code, repeatWhile, when } from '../../../wasm/code.ts';
import type { Local, Locals } from '../../../wasm/locals.ts';
import { i32, i64, integerOf } from '../../../wasm/numeric.ts';
import { fixedPointTerms } from './fixed-point.ts';
import { elementAt, maskByte, maskFrom, type Operation, V0 } from './operation.ts';

export interface Formula {
  readonly formula: string;
  /** The RoundingMode of floating point, or else vxrm. */
  readonly rounding: number;
}

type Positions = Readonly<Record<'vd' | 'vs1' | 'vs2', Code>>;

const LANE_WIDTHS = [8, 16, 32, 64];
const VARIES = { varies: true };

function elementOf(
  { holds, elementBits: bits }: Pick<RegisterGroup, 'holds' | 'elementBits'>,
  first: Code,
  index: Code,
): Binding {
  if (holds === 'mask')
    return { bits, term: input(TRUTH, (lanes) => lanes.truth(lanes.fromMask(maskFrom(first, index))), VARIES) };
  return {
    bits,
    term: input(signedRange(bits), (lanes) => lanes.load(elementAt(first, index, bits / 8), 0, bits), VARIES),
  };
}

function elementTerm(
  { formula, rounding }: Formula,
  operation: Operation,
  names: Readonly<Record<string, Binding | undefined>>,
): Term {
  const { instruction, emitter, vtype } = operation;
  const functions = isFloatingPoint(instruction.row)
    ? floatTerms(emitter.region.module, rounding)
    : fixedPointTerms(rounding);
  const lookUp = (name: string): Binding | undefined => (name === 'sew' ? { term: constant(vtype.sew) } : names[name]);
  return analyse(parsedFormula(formula), { lookUp, functions });
}

function positionArguments(operation: Operation): Record<keyof Positions, readonly ['i32', Code]> {
  const { vd, vs1, vs2 } = operation.groups;
  const argument = (group?: RegisterGroup): readonly ['i32', Code] => ['i32', operation.positionOf(group)];
  return { vd: argument(vd), vs1: argument(vs1), vs2: argument(vs2) };
}

/** Writes the elements of `vd` from `index` on, as many as there are lanes. `active` is a mask, if any may not be. */
function writeLanes(
  term: Term,
  lanes: Lanes,
  { holds, elementBits }: RegisterGroup,
  vd: Code,
  index: Code,
  active?: Code,
): Code {
  if (holds === 'mask') {
    const [byte, bit] = [maskByte(vd, index), i32.and(index, i32.const(7))];
    const all = i32.const(2 ** lanes.count - 1);
    const results = i32.shl(lanes.toMask(lowerCondition(zeroExtended(term, 1), lanes)), bit);
    const changes = i32.and(i32.xor(results, i32.load(byte)), i32.shl(active ? i32.and(active, all) : all, bit));
    return i32.store(byte, 0, i32.xor(changes, i32.load(byte)));
  }
  const address = elementAt(vd, index, elementBits / 8);
  const value = lower(term, lanes);
  return lanes.store(
    address,
    elementBits,
    active ? lanes.select(lanes.fromMask(active), value, lanes.load(address, 0, elementBits)) : value,
  );
}

/** Does as many whole SIMD values as it can, and leaves `index` at the first element that it has not done. */
function simdLoop(
  operation: Operation,
  index: Local,
  end: Code,
  locals: Locals,
  write: (lanes: Lanes, active?: Code) => Code,
): Code {
  const widest = Math.max(...Object.values(operation.groups).map((group?: RegisterGroup) => group?.elementBits ?? 0));
  const oneByOne = Symbol();
  return firstThatWorks(
    LANE_WIDTHS.filter((bits) => bits >= widest),
    (bits) => {
      const lanes = new SimdLanes(bits, locals, oneByOne);
      const next = i32.add(index.get, i32.const(lanes.count));
      const body = write(lanes, operation.isMasked ? maskFrom(V0, index.get) : undefined);
      return block(oneByOne, repeatWhile(i32.le_u(next, end), [body, index.set(next)]));
    },
  );
}

export function elementwiseCode(formula: Formula, operation: Operation): Code {
  const { groups, vtype, vlmax, emitter } = operation;
  const destination = groups.vd ?? untranslatable();
  const scalar = operation.scalar();
  const isImmediate = scalar && valueOf(scalar) !== undefined;
  const args = { ...positionArguments(operation), scalar: ['i64', emitter.lower(scalar ?? constant(0), i64)] } as const;

  return operation.call(`${formula.rounding} ${scalar && valueOf(scalar)}`, args, (given, locals) => {
    const [index, end] = [locals.declare('i32'), locals.declare('i32')];
    const element = (name: keyof Positions): Binding | undefined =>
      groups[name] && elementOf(groups[name], given[name], index.get);
    const passed = input(signedRange(vtype.sew), (lanes) => lanes.fromScalar(given.scalar, i64));
    const term = elementTerm(formula, operation, {
      vd: element('vd'),
      vs2: element('vs2'),
      vs1: scalar ? { bits: vtype.sew, term: isImmediate ? scalar : passed } : element('vs1'),
      v0: elementOf({ holds: 'mask', elementBits: 1 }, V0, index.get),
      index: { term: input({ min: 0n, max: BigInt(vlmax) }, (lanes) => lanes.indices(index.get), VARIES) },
    });
    const write = (lanes: Lanes, active?: Code): Code =>
      writeLanes(term, lanes, destination, given.vd, index.get, active);
    return [
      end.set(readControl('vl')),
      attempt(() => simdLoop(operation, index, end.get, locals, write)) ?? [],
      operation.forEachActive(
        index,
        end.get,
        firstThatWorks(scalarLanesFrom(integerOf(destination.elementBits), locals), write),
      ),
    ];
  });
}

export function reductionCode(formula: Formula, operation: Operation): Code {
  const { vd, vs2 } = operation.groups;
  if (!vd || !vs2) return untranslatable();
  const bits = vd.elementBits;
  const type = integerOf(bits);
  return operation.call(`${formula.rounding}`, positionArguments(operation), (given, locals) => {
    const [index, end, total] = [locals.declare('i32'), locals.declare('i32'), locals.declare(type.type)];
    const lanes = new ScalarLanes(type, locals);
    const next = elementTerm(formula, operation, {
      vs2: elementOf(vs2, given.vs2, index.get),
      total: { bits, term: signExtended(scalarInput(total.get, type.bits), bits) },
    });
    return when(end.tee(readControl('vl')), [
      total.set(lanes.load(given.vs1, 0, bits)),
      operation.forEachActive(index, end.get, total.set(lowerScalar(next, type, locals))),
      lanes.store(given.vd, bits, total.get),
    ]);
  });
}
