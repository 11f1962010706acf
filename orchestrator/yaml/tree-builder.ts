import { isAlias, isMap, isScalar, type Pair, type ParsedNode, type Scalar } from 'yaml';
import type { Place } from '../../core-sim/input-error.ts';
import { UNREADABLE } from '../files/decode-text.ts';
import { mistakeAt } from './mistakes.ts';
import type { Entry, YamlNode } from './nodes.ts';

/** Both count what aliases stand for, so a small file cannot unfold into a huge one. */
const MOST_VALUES = 1_000_000;
const MOST_DEPTH = 32;

const NULL = /^(|~|null|Null|NULL)$/;
const MERGE_KEY = '<<';
/** Escapes can spell characters that no database stores: NUL, and half a surrogate pair. */
const UNSTORABLE = /[\0\p{Cs}]/u;

interface Anchored {
  readonly node: YamlNode;
  readonly values: number;
  readonly height: number;
}

/** Where the character at `offset` of a scalar's text stands in the file, past quotes, escapes and folded lines. */
function offsetInSource(source: string, { range, type, source: text }: Scalar.Parsed, offset: number): number {
  const [start, end] = range;
  let position = start;
  if (type?.startsWith('BLOCK')) position = source.indexOf('\n', start) + 1;
  if (type?.startsWith('QUOTE')) position += 1;
  for (let index = 0; index <= offset && index < text.length; index++) {
    if (/\s/.test(text[index])) continue;
    const found = source.indexOf(text[index], position);
    if (found < 0 || found >= end) break;
    if (index === offset) return found;
    position = found + 1;
  }
  return position;
}

/** Turns the parser's nodes into ours, in the order written, which is the order in which anchors come into force. */
export class TreeBuilder {
  private readonly source: string;
  private readonly placeOf: (offset: number) => Place;
  private readonly anchors = new Map<string, Anchored>();
  private values = 0;
  private deepest = 0;

  constructor(source: string, placeOf: (offset: number) => Place) {
    this.source = source;
    this.placeOf = placeOf;
  }

  /** `fallback` is the offset to blame for a value that was left out. */
  build(parsed: ParsedNode | null, depth = 0, fallback = 0): YamlNode {
    const place = this.placeOf(parsed?.range[0] ?? fallback);
    if (!parsed) return { kind: 'empty', place };

    const [valuesBefore, deepestBefore] = [this.values, this.deepest];
    this.deepest = 0;
    this.count(place, 1, depth);
    const node = this.convert(parsed, place, depth);
    if (parsed.anchor) {
      this.anchors.set(parsed.anchor, { node, values: this.values - valuesBefore, height: this.deepest - depth });
    }
    this.deepest = Math.max(this.deepest, deepestBefore);
    return node;
  }

  private count(place: Place, values: number, depth: number): void {
    this.values += values;
    this.deepest = Math.max(this.deepest, depth);
    if (depth > MOST_DEPTH) throw mistakeAt(place, `values and aliases are nested past the limit of ${MOST_DEPTH}`);
    if (this.values > MOST_VALUES) throw mistakeAt(place, `aliases unfold past the limit of ${MOST_VALUES} values`);
  }

  private convert(parsed: ParsedNode, place: Place, depth: number): YamlNode {
    if (isAlias(parsed)) return this.resolveAlias(parsed.source, place, depth);
    if (isScalar(parsed)) return this.convertScalar(parsed, place);
    if (isMap(parsed)) {
      const entries = parsed.items.flatMap((pair) => this.convertPair(pair, place, depth + 1));
      return { kind: 'mapping', place, entries: entries.sort((a, b) => Number(!!a.merged) - Number(!!b.merged)) };
    }
    return { kind: 'list', place, items: parsed.items.map((item) => this.build(item, depth + 1)) };
  }

  private resolveAlias(name: string, place: Place, depth: number): YamlNode {
    const anchored = this.anchors.get(name);
    if (!anchored) throw mistakeAt(place, `the alias *${name} has no anchor &${name} that ends before it`);
    this.count(place, anchored.values, depth + anchored.height);
    return anchored.node;
  }

  private convertScalar(scalar: Scalar.Parsed, place: Place): YamlNode {
    const text = scalar.source;
    if (scalar.type === 'PLAIN' && NULL.test(text)) return { kind: 'empty', place };
    if (text.includes(UNREADABLE))
      throw mistakeAt(place, 'this text is in an unknown encoding; save the file as UTF-8');
    if (UNSTORABLE.test(text)) throw mistakeAt(place, 'text may not hold a NUL or half of a surrogate pair');
    const placeAt = (offset: number): Place => this.placeOf(offsetInSource(this.source, scalar, offset));
    return { kind: 'scalar', place, text, placeAt };
  }

  private convertPair(pair: Pair<ParsedNode, ParsedNode | null>, mapping: Place, depth: number): Entry[] {
    const key = this.build(pair.key, depth);
    if (key.kind !== 'scalar') throw mistakeAt(pair.key ? key.place : mapping, 'a key must be a name');
    const value = this.build(pair.value, depth, pair.key.range[0]);
    if (key.text !== MERGE_KEY) return [{ key, value }];

    return (value.kind === 'list' ? value.items : [value]).flatMap((merged) => {
      if (merged.kind !== 'mapping') throw mistakeAt(value.place, `${MERGE_KEY} takes a mapping or a list of mappings`);
      return merged.entries.map((entry) => ({ ...entry, merged: true }));
    });
  }
}
