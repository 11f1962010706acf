// The interpreter: it turns a decoded instruction into a function that carries it out.
import type { Hart } from '../hart/hart.ts';
import type { Instruction, Semantics } from '../isa/instruction.ts';
import { bindDestination, bindFormula, scalarSources } from './operand-scope.ts';
import { vectorAction } from './vector/vector-action.ts';

export type Action = () => void;

type Of<Kind> = Extract<Semantics, { kind: Kind }>;

function computeAction({ formula }: Of<'compute'>, hart: Hart, instruction: Instruction): Action {
  const evaluate = bindFormula(formula, hart, instruction);
  const write = bindDestination(hart, instruction);
  if (instruction.row.timing !== 'divide') return () => write(evaluate());
  return () => {
    for (const value of [hart.x[instruction.rs1], hart.x[instruction.rs2]]) {
      hart.trace.record(Number(BigInt.asIntN(32, value)));
      hart.trace.record(Number(value >> 32n));
    }
    write(evaluate());
  };
}

function bindAddress(hart: Hart, { rs1, imm }: Instruction, bytes: number): () => number {
  const offset = BigInt(imm);
  return () => {
    const address = hart.toAddress(hart.x[rs1] + offset);
    hart.trace.record(address);
    if (address & (bytes - 1)) hart.trace.misaligned[0] = 1;
    return address;
  };
}

function loadAction({ bytes, formula }: Of<'load'>, hart: Hart, instruction: Instruction): Action {
  const address = bindAddress(hart, instruction, bytes);
  let loaded = 0n;
  const evaluate = bindFormula(formula, hart, instruction, { loaded: { bits: 8 * bytes, read: () => loaded } });
  const write = bindDestination(hart, instruction);
  return () => {
    loaded = hart.memory.load(address(), bytes);
    write(evaluate());
  };
}

function storeAction({ bytes }: Of<'store'>, hart: Hart, instruction: Instruction): Action {
  const address = bindAddress(hart, instruction, bytes);
  const { read } = scalarSources(hart, instruction).rs2;
  return () => hart.memory.store(address(), bytes, read());
}

function branchAction({ formula }: Of<'branch'>, hart: Hart, instruction: Instruction): Action {
  const holds = bindFormula(formula, hart, instruction);
  const target = hart.toAddress(BigInt(instruction.pc + instruction.imm));
  return () => {
    if (holds() !== 0n) hart.jump(target);
  };
}

function jumpAction({ formula }: Of<'jump'>, hart: Hart, instruction: Instruction): Action {
  const target = bindFormula(formula, hart, instruction);
  const link = BigInt(instruction.pc + instruction.size);
  const isTraced = instruction.row.timing === 'jumpRegister';
  return () => {
    hart.jump(hart.toAddress(target()));
    if (isTraced) hart.trace.record(hart.nextPc);
    hart.setX(instruction.rd, link);
  };
}

export function actionFor(hart: Hart, instruction: Instruction): Action {
  const { semantics } = instruction.row;
  switch (semantics.kind) {
    case 'compute':
      return computeAction(semantics, hart, instruction);
    case 'load':
      return loadAction(semantics, hart, instruction);
    case 'store':
      return storeAction(semantics, hart, instruction);
    case 'branch':
      return branchAction(semantics, hart, instruction);
    case 'jump':
      return jumpAction(semantics, hart, instruction);
    case 'routine':
      return () => semantics.run(hart, instruction);
    default:
      return vectorAction(semantics, hart, instruction);
  }
}
