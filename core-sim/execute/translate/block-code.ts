// Translates one block: its instructions, its record in the trace, and its way out.
import type { Semantics } from '../../isa/instruction.ts';
import type { Emitter } from './emitter.ts';
import { lowerScalarCondition } from './formula/scalar-lanes.ts';
import { constant, valueOf } from './formula/term.ts';
import { attempt, untranslatable } from './formula/untranslatable.ts';
import { computeCode, loadCode, scalarTerm, storeCode } from './scalar.ts';
import { readState, State } from './state.ts';
import { vectorCode } from './vector/vector-code.ts';
import { type Code, either, unreachable, when } from '../../wasm/code.ts';
import { convert, i32, i64 } from '../../wasm/numeric.ts';

/** How the block being translated reaches others. */
export interface Exits {
  to(pc: number): Code;
  /** `pc` is an i32 that may be computed more than once. */
  toComputed(pc: Code): Code;
}

/** Translated code holds a pc in 32 bits. */
export const PC_LIMIT = 2 ** 32;

type Straight = Exclude<Semantics, { kind: 'branch' | 'jump' }>;

function translate(semantics: Straight, emitter: Emitter): Code {
  switch (semantics.kind) {
    case 'compute':
      return computeCode(semantics, emitter);
    case 'load':
      return loadCode(semantics, emitter);
    case 'store':
      return storeCode(semantics, emitter);
    case 'routine':
      return untranslatable();
    default:
      return vectorCode(semantics, emitter);
  }
}

function stopUnlessRoundingHolds(emitter: Emitter): Code {
  return (['frm', 'vxrm'] as const).map((mode) => {
    const differs = emitter.modes.takeDoubt(mode);
    if (differs === undefined) return [];
    emitter.modes.confirm(mode);
    return emitter.stopIf(differs);
  });
}

/** The interpreter steps in if there is no translation, or if the modes that it was made for do not hold. */
function straightCode(semantics: Straight, emitter: Emitter): Code {
  const before =
    semantics.kind === 'compute' || semantics.kind === 'load' || semantics.kind === 'store'
      ? []
      : emitter.checkpointBefore();
  const translated = attempt(() => translate(semantics, emitter));
  const guards = stopUnlessRoundingHolds(emitter);
  const vtypeDiffers = emitter.modes.takeDoubt('vtype');
  if (translated === undefined)
    return [before, guards, emitter.checkpointBefore(), emitter.interpret(), emitter.checkpointAfter()];

  const body = [translated, semantics.kind === 'compute' || semantics.kind === 'load' ? [] : emitter.checkpointAfter()];
  // A loop is often entered with one vtype and goes round with another, so a wrong guess must cost little.
  return [before, guards, vtypeDiffers === undefined ? body : either(vtypeDiffers, emitter.interpret(), body)];
}

function asPc(target: bigint, { region }: Emitter): number {
  const pc = BigInt.asUintN(region.xType.bits, target);
  return pc < PC_LIMIT ? Number(pc) : untranslatable();
}

function branchCode(formula: string, emitter: Emitter, exits: Exits): Code {
  const { instruction, region, block } = emitter;
  const holds = lowerScalarCondition(scalarTerm(formula, emitter), region.xType, region.locals);
  const target = asPc(BigInt(instruction.pc + instruction.imm), emitter);
  return [
    region.registers.save(),
    when(holds, [emitter.retire(true), exits.to(target)]),
    emitter.retire(false),
    exits.to(block.end),
  ];
}

function jumpCode(formula: string, emitter: Emitter, exits: Exits): Code {
  const { instruction, region, block } = emitter;
  const { xType, locals } = region;
  const term = scalarTerm(formula, emitter);
  const known = valueOf(term);
  const target = locals.scratch(xType.type);
  const pc = convert(target.get, xType, i32);
  const leave = known === undefined ? exits.toComputed(pc) : exits.to(asPc(known, emitter));
  return [
    target.set(emitter.lower(term, xType)),
    xType === i64 && known === undefined ? emitter.stopIf(i64.ge_u(target.get, i64.const(PC_LIMIT))) : [],
    instruction.row.timing === 'jumpRegister' ? emitter.record(pc) : [],
    emitter.writeDestination(constant(block.end)),
    region.registers.save(),
    emitter.retire(true),
    leave,
  ];
}

function instructionCode(emitter: Emitter, exits: Exits): Code {
  const { semantics } = emitter.instruction.row;
  if (semantics.kind === 'branch' || semantics.kind === 'jump') {
    const transfer = semantics.kind === 'branch' ? branchCode : jumpCode;
    return (
      attempt(() => transfer(semantics.formula, emitter, exits)) ?? [
        emitter.checkpointBefore(),
        emitter.stopIf(i32.const(1)),
        unreachable,
      ]
    );
  }
  const code = straightCode(semantics, emitter);
  return emitter.isAtLast
    ? [code, emitter.region.registers.save(), emitter.retire(false), exits.to(emitter.block.end)]
    : code;
}

export function blockCode(emitter: Emitter, exits: Exits): Code {
  const { registers, traceBytes } = emitter.region;
  const code = [emitter.stopIf(i32.ge_s(traceBytes.get, readState(State.traceLimit)))];
  for (const instruction of emitter.block.instructions) {
    code.push(registers.fetchSources(instruction), instructionCode(emitter, exits));
    emitter.advance();
  }
  return code;
}
