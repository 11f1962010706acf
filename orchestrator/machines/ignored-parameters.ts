// Warns of parameters that a user has given, but that change no cycle.
import type { Diagnostic, Place } from '../../core-sim/input-error.ts';
import { unmetNeeds } from '../../core-sim/machine/ignored.ts';
import { findParameterName, type Machine, targetOf } from '../../core-sim/machine/parameters.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import type { Field } from '../yaml/read-nodes.ts';

/** A parameter, and where the user gave it. */
export interface Mention {
  readonly name: string;
  readonly place: Place;
}

export function mentionOf({ name, key }: Pick<Field, 'name' | 'key'>): Mention {
  return { name, place: key.place };
}

/** The keys of a mapping that are parameters. Whatever is mistaken in it is for its reader to report. */
export function mentionsIn(node: YamlNode | undefined): Mention[] {
  if (node?.kind !== 'mapping') return [];
  return node.entries.flatMap(({ key }) => {
    const name = findParameterName(key.text);
    return name ? [mentionOf({ name, key })] : [];
  });
}

/** Of several for one parameter, only the last counts. */
export function latestMentions(mentions: readonly Mention[]): Mention[] {
  return [...new Map(mentions.map((mention) => [targetOf(mention.name), mention])).values()];
}

/** A warning if all of `machines`, which start from the one called `base`, ignore the parameter. */
export function warnIfIgnored({ name, place }: Mention, base: string, machines: Iterable<Machine>): Diagnostic[] {
  const reasons = new Set<string>();
  for (const machine of machines) {
    const unmet = unmetNeeds(name, machine);
    if (unmet.length === 0) return [];
    reasons.add(unmet[0].says);
  }
  if (reasons.size === 0) return [];
  return [{ ...place, message: `${base} ignores ${name}, which changes cycles only if ${[...reasons].join(' and ')}` }];
}
