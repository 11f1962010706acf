// Translates the scalar kinds of semantics, as actions.ts interprets them.
import { ArenaOffset } from '../../hart/arena.ts';
import { operandsOf } from '../../isa/encoding.ts';
import type { Semantics } from '../../isa/instruction.ts';
import { parsedFormula } from '../operand-scope.ts';
import type { Emitter } from './emitter.ts';
import { floatTerms } from './float/functions.ts';
import { analyse, type Binding } from './formula/analyse.ts';
import { signedRange } from './formula/range.ts';
import { binary, constant, input, type Term } from './formula/term.ts';
import { type Direction, locate, type Position } from './guest-memory.ts';
import { type Code, when } from '../../wasm/code.ts';
import { ABSOLUTE, convert, i32, i64, integerOf } from '../../wasm/numeric.ts';

type Of<Kind> = Extract<Semantics, { kind: Kind }>;

/** A scalar row's formula, bound to the instruction at hand. */
export function scalarTerm(formula: string, emitter: Emitter, loaded?: Binding): Term {
  const { instruction, region } = emitter;
  const lookUp = (name: string): Binding | undefined => {
    if (name === 'imm' || name === 'pc') return { term: constant(instruction[name]) };
    if (name === 'xlen') return { term: constant(region.xType.bits) };
    return name === 'loaded' ? loaded : region.registers.source(instruction, name);
  };
  const isFloat = operandsOf(instruction.row).some(({ kind }) => kind === 'f');
  const functions = isFloat ? floatTerms(region.module, emitter.modes.rounding(instruction.control)) : undefined;
  return analyse(parsedFormula(formula), { lookUp, functions });
}

function recordDivision(emitter: Emitter): Code {
  const values = [emitter.source('rs1'), emitter.source('rs2')].map((term) => emitter.lower(term, i64));
  return emitter.record(
    ...values.flatMap((value) => [value, i64.shr_s(value, i64.const(32))].map((half) => i32.wrap_i64(half))),
  );
}

export function computeCode({ formula }: Of<'compute'>, emitter: Emitter): Code {
  const record = emitter.instruction.row.timing === 'divide' ? recordDivision(emitter) : [];
  return [record, emitter.writeDestination(scalarTerm(formula, emitter))];
}

function locateOperand(emitter: Emitter, direction: Direction, bytes: number): Position {
  const { xType, locals } = emitter.region;
  const address = locals.scratch(xType.type);
  const sum = emitter.lower(binary('+', emitter.source('rs1'), constant(emitter.instruction.imm)), xType);
  const position = locate(emitter, address.get, direction);
  const record = emitter.record(convert(address.tee(sum), xType, i32));
  const lowBits = i32.and(convert(address.get, xType, i32), i32.const(bytes - 1));
  const note = bytes > 1 ? when(lowBits, i32.store(ABSOLUTE, ArenaOffset.misaligned, i32.const(1))) : [];
  return { ...position, find: [record, note, position.find] };
}

export function loadCode({ bytes, formula }: Of<'load'>, emitter: Emitter): Code {
  const { find, base, offset } = locateOperand(emitter, 'load', bytes);
  const bits = 8 * bytes;
  const term = input(signedRange(bits), (lanes) => lanes.load(base, offset, bits));
  return [find, emitter.writeDestination(scalarTerm(formula, emitter, { term, bits }))];
}

export function storeCode({ bytes }: Of<'store'>, emitter: Emitter): Code {
  const { find, base, offset } = locateOperand(emitter, 'store', bytes);
  const type = integerOf(8 * bytes);
  return [find, type.stores[bytes](base, offset, emitter.lower(emitter.source('rs2'), type))];
}
