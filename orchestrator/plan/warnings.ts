import type { Diagnostic } from '../../core-sim/input-error.ts';
import { needsOf } from '../../core-sim/machine/ignored.ts';
import { type Machine, parameterNamed, targetOf } from '../../core-sim/machine/parameters.ts';
import { latestMentions, type Mention, warnIfIgnored } from '../machines/ignored-parameters.ts';
import type { SweepFile } from '../sweep-file/sweep-file.ts';
import type { DesignSpace } from './design-space.ts';

/** The machines from one base that differ in whether the parameter could matter. The grid may be far larger. */
function* machinesFor({ name }: Mention, base: number, space: DesignSpace): Generator<Machine> {
  const deciding = needsOf(parameterNamed(targetOf(name))).flatMap(({ reads }) => reads);
  for (const design of space.differingIn((axis) => deciding.includes(targetOf(axis))))
    if (design.base === base) yield design.machine;
}

/** One for each parameter in the user's files and each machine of the sweep whose designs all ignore it. */
export function warningsOf(sweep: SweepFile, space: DesignSpace): Diagnostic[] {
  return [...sweep.machines].flatMap(([label, { mentions }], base) =>
    latestMentions([...mentions, ...sweep.mentions]).flatMap((mention) =>
      warnIfIgnored(mention, label, machinesFor(mention, base, space)),
    ),
  );
}
