import { findBest } from '../../front/best.ts';
import { readObjective } from '../../front/measures.ts';
import { openQuestion } from '../../front/question.ts';
import { describeBest } from '../../report/front.ts';
import { print, printJson } from '../../terminal/print.ts';
import type { BestFlags } from '../commands/best.ts';
import { reportWidth } from '../run-output.ts';
import { withScope } from '../with-scope.ts';

export function best(reference: string | undefined, flags: BestFlags): Promise<void> {
  const objectives = flags.objective === undefined ? undefined : [readObjective(flags.objective)];
  return withScope(reference, flags, async (database, scope) => {
    const found = await findBest(
      database,
      scope,
      await openQuestion(database, scope, { objectives, where: flags.where }),
    );
    await (flags.json ? printJson(found) : print(describeBest(scope.sweep.definition, found, reportWidth())));
  });
}
