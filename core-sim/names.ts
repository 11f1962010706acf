import { distance } from 'fastest-levenshtein';
import { InputError } from './input-error.ts';

/** The form in which names are compared: case, `_`, `-`, spaces and the width of letters do not matter. */
export function foldName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/** The candidate that `name` spells, in any case and with any separators. */
export function matchName<Name extends string>(name: string, candidates: Iterable<Name>): Name | undefined {
  const folded = foldName(name);
  for (const candidate of candidates) if (foldName(candidate) === folded) return candidate;
  return undefined;
}

const LONGEST_COMPARED = 64;

/** The candidate that `name` most likely misspells, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const folded = foldName(name).slice(0, LONGEST_COMPARED);
  let nearest: string | undefined;
  let fewestEdits = Math.max(2, folded.length / 2) + 0.1;
  for (const candidate of candidates) {
    const other = foldName(candidate);
    const isPart = Math.min(folded.length, other.length) >= 3 && (other.includes(folded) || folded.includes(other));
    const edits = distance(folded, other);
    // A name that is part of another (`beats`, `beatsPerTick`) is a better guess than two or more typing errors.
    const asPart = (other.startsWith(folded) ? 1.25 : 1.5) + edits / 1000;
    const score = isPart ? Math.min(edits, asPart) : edits;
    if (score < fewestEdits) [nearest, fewestEdits] = [candidate, score];
  }
  return nearest;
}

const MOST_LISTED = 12;

/** The message for a name that is not one of `candidates`: it offers the nearest, or lists a short set whole. */
export function unknownName(what: string, name: string, candidates: Iterable<string>): string {
  const known = [...candidates];
  const nearest = nearestName(name, known);
  const unknown = `unknown ${what} "${name}"`;
  if (nearest !== undefined) return `${unknown}; did you mean "${nearest}"?`;
  return known.length > 0 && known.length <= MOST_LISTED ? `${unknown}; use one of: ${known.join(', ')}` : unknown;
}

/** The candidate that `written` spells. Throws an InputError that offers the nearest. */
export function readOneOf<Name extends string>(what: string, written: string, candidates: readonly Name[]): Name {
  const name = matchName(written, candidates);
  if (name === undefined) throw new InputError(unknownName(what, written, candidates));
  return name;
}
