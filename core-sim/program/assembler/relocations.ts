import type { Assembly } from './assembly.ts';
import { combine, type Expression, highPart, lowPart, subtract } from './expression.ts';
import { Mistake } from './mistakes.ts';
import { writeLittleEndian } from './section.ts';

type Relocation = (value: Expression, assembly: Assembly) => Expression;

const high: Relocation = (value) => combine(highPart, value);
const low: Relocation = (value) => combine(lowPart, value);

/** On RV32 an offset wraps round, so every address is in reach. */
function highPartInReach(offset: bigint): bigint {
  const rounded = offset - lowPart(offset);
  if (BigInt.asIntN(32, rounded) !== rounded) throw new Mistake('this address is more than 2 GiB away');
  return highPart(offset);
}

const pcRelativeHigh: Relocation = (target, assembly) => {
  const here = assembly.here();
  const offset = combine(subtract, target, here);
  (here.run.pcOffsets ??= new Map()).set(here.offset, offset);
  return combine(assembly.isa.xlen === 64 ? highPartInReach : highPart, offset);
};

/** Position-independent code loads addresses from the global offset table. */
function tableEntryHigh(values: readonly Expression[], assembly: Assembly): Expression {
  const table = assembly.sections.named('.got');
  const bytes = assembly.isa.xlen / 8;
  const entry = table.here();
  table.alignment = bytes;
  for (const value of values)
    assembly.emit(bytes, (out) => writeLittleEndian(out, assembly.evaluator.valueOf(value)), table);
  return pcRelativeHigh(entry, assembly);
}

const addressEntryHigh: Relocation = (target, assembly) => tableEntryHigh([target], assembly);

/** `__tls_get_addr` takes a module's number, and an offset that the ABI lessens by this much. */
const THREAD_OFFSET_BIAS = 0x800n;

/** There is one thread and its `tp` is zero, so the offset of a thread-local variable is its address. */
export const relocations: ReadonlyMap<string, Relocation> = new Map(
  Object.entries({
    '%hi': high,
    '%lo': low,
    '%pcrel_hi': pcRelativeHigh,
    '%pcrel_lo': (label) => combine(lowPart, { kind: 'pairedOffset', label }),
    '%got_pcrel_hi': addressEntryHigh,
    '%tprel_hi': high,
    '%tprel_lo': low,
    '%tprel_add': () => 0n,
    '%tls_ie_pcrel_hi': addressEntryHigh,
    '%tls_gd_pcrel_hi': (target, assembly) =>
      tableEntryHigh([1n, combine(subtract, target, THREAD_OFFSET_BIAS)], assembly),
  } satisfies Record<string, Relocation>),
);
