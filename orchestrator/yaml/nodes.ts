// A YAML file with its aliases resolved, in which everything knows its place. Every scalar stays text, so that what a
// value is for decides how it is read: `off` and `1e3` are a switch and a number in one place and names in another.
import type { Place } from '../../core-sim/input-error.ts';

export interface ScalarNode {
  readonly kind: 'scalar';
  readonly place: Place;
  readonly text: string;
  /** The place of one character of `text`. */
  readonly placeAt: (offset: number) => Place;
}

/** Nothing, `~` or `null`. */
export interface EmptyNode {
  readonly kind: 'empty';
  readonly place: Place;
}

export interface ListNode {
  readonly kind: 'list';
  readonly place: Place;
  readonly items: readonly YamlNode[];
}

export interface Entry {
  readonly key: ScalarNode;
  readonly value: YamlNode;
  /** It came through a `<<` key, so it gives way to an earlier entry. */
  readonly merged?: boolean;
}

export interface MappingNode {
  readonly kind: 'mapping';
  readonly place: Place;
  /** The mapping's own entries, then the merged ones. */
  readonly entries: readonly Entry[];
}

export type YamlNode = ScalarNode | EmptyNode | ListNode | MappingNode;

/** Something read from a file, with the place to blame if it later proves wrong. */
export interface Located<Value> {
  readonly value: Value;
  readonly place: Place;
}
