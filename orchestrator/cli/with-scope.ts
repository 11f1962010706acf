import type { Database } from '../../prisma/open-store.ts';
import { type Scope, scopeOf } from '../analysis/scope.ts';
import { loadCosts } from '../costs/load-costs.ts';
import { readSetUp } from '../run/set-up.ts';
import { findSweep } from '../run/sweep.ts';
import { countOf } from '../terminal/format.ts';
import { printMessage } from '../terminal/print.ts';
import type { QuestionFlags } from './commands/question-options.ts';
import { withExistingStore } from './with-store.ts';

/** Gives `front` or `best` the part of a stored sweep that its flags name. */
export async function withScope(
  reference: string | undefined,
  flags: QuestionFlags,
  work: (database: Database, scope: Scope) => Promise<void>,
): Promise<void> {
  const costs = flags.costs === undefined ? {} : { costs: loadCosts(flags.costs) };
  await withExistingStore(readSetUp(process.env), async ({ database }) => {
    const stored = await findSweep(database, reference);
    const { pending } = stored.counts;
    if (pending > 0) printMessage(`the sweep has ${countOf(pending, 'point')} to go, so this answer may change`);
    const sweep = { ...stored, definition: { ...stored.definition, ...costs } };
    await work(database, await scopeOf(database, sweep, { kernels: flags.kernel, variants: flags.variant }));
  });
}
