// From a machine to `-march` and `-mabi`.
import { type Extension, extensionNames, impliedExtensions } from '../../../core-sim/isa/extensions.ts';
import { hasVectors, type Isa, LEAST_VLEN_OF_V, parseIsa } from '../../../core-sim/isa/isa-string.ts';
import type { Target } from '../user-program.ts';
import { accepts, type Compiler, targetFlags } from './compiler.ts';

/** More compilers know the parts of `b` than the letter, and none knows our custom extensions. */
const UNNAMED = /^[bx]/;

export interface Architecture {
  /** The machine's. */
  readonly isa: Isa;
  readonly flags: readonly string[];
}

function fitsVlen(name: Extension, vlen: number): boolean {
  return name === 'v' ? vlen >= LEAST_VLEN_OF_V : !name.startsWith('zve64') || vlen >= 64;
}

/** Leaves out what another implies, since a compiler may know only the whole. `c` stands for all its parts. */
function withoutParts(names: readonly Extension[]): Extension[] {
  const parts = new Set<string>(names.flatMap((name) => impliedExtensions[name]));
  const isPart = (name: string): boolean => parts.has(name) || (name.startsWith('zc') && names.includes('c'));
  // Older compilers want the letters all the same, and take Zicsr only by name.
  return names.filter((name) => name.length === 1 || name === 'zicsr' || !isPart(name));
}

/** The extensions to name, in canonical order. */
export function extensionsFor({ isa: text, vlen }: Target): string[] {
  const isa = parseIsa(text);
  const present = extensionNames.filter(
    (name) => isa.extensions.has(name) && !UNNAMED.test(name) && fitsVlen(name, vlen),
  );
  // A compiler is promised no more than `v` does, unless the ISA says so. One binary then serves every larger VLEN.
  const promised = Math.max(isa.minVlen, Math.min(vlen, LEAST_VLEN_OF_V));
  return [...withoutParts(present), ...(hasVectors(isa) ? [`zvl${promised}b`] : [])];
}

function architectureOf(compiler: Compiler, isa: Isa, names: readonly string[]): Architecture {
  const { xlen } = isa;
  const letters = names.filter((name) => name.length === 1).join('');
  const march = [`rv${xlen}${letters}`, ...names.filter((name) => name.length > 1)].join('_');
  const floats = ['d', 'f'].find((name) => names.includes(name)) ?? '';
  const abi = `${xlen === 32 ? 'ilp32' : 'lp64'}${floats}`;
  return { isa, flags: [...targetFlags(compiler, xlen), `-march=${march}`, `-mabi=${abi}`] };
}

function negotiate(compiler: Compiler, isa: Isa, names: readonly string[]): Architecture {
  const knows = (some: readonly string[]): boolean =>
    accepts(compiler, [...architectureOf(compiler, isa, some).flags, '-c']);
  const known = knows(names)
    ? names
    : names.reduce<string[]>((kept, name) => (name === 'i' || knows([...kept, name]) ? [...kept, name] : kept), []);
  return architectureOf(compiler, isa, known);
}

const negotiated = new Map<string, Architecture>();

/** An extension that the compiler does not know is left out: its code then runs all the same. */
export function architectureFor(compiler: Compiler, target: Target): Architecture {
  const [isa, names] = [parseIsa(target.isa), extensionsFor(target)];
  const key = JSON.stringify([compiler.path, isa.xlen, names]);
  const architecture = negotiated.get(key) ?? negotiate(compiler, isa, names);
  negotiated.set(key, architecture);
  return architecture;
}
