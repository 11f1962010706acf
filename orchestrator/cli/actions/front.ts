import { findFront } from '../../front/front.ts';
import { openQuestion, requireDesigns } from '../../front/question.ts';
import { describeFront } from '../../report/front.ts';
import { print, printJson, printMessage } from '../../terminal/print.ts';
import type { FrontFlags } from '../commands/front.ts';
import { reportWidth } from '../run-output.ts';
import { withScope } from '../with-scope.ts';

const MOST_LISTED = 30;

export function front(reference: string | undefined, flags: FrontFlags): Promise<void> {
  return withScope(reference, flags, async (database, scope) => {
    const question = await openQuestion(database, scope, flags);
    requireDesigns(scope, question);
    const limit = flags.all || flags.json ? Infinity : MOST_LISTED;
    const found = await findFront(database, scope, question, { limit, sample: 0 });
    await (flags.json ? printJson(found) : print(describeFront(scope.sweep.definition, found, reportWidth())));
    if (found.designs.length < found.counts.front) printMessage('\nAdd --all for the whole front');
  });
}
