import type { Database } from '../../prisma/open-store.ts';
import { type Scope, scopeOf } from '../analysis/scope.ts';
import { summariseScope } from '../analysis/summary.ts';
import { findFront, type Front } from '../front/front.ts';
import { openQuestion } from '../front/question.ts';
import type { Sweep } from '../run/sweep.ts';
import { formatReport } from './report.ts';

const SEARCH_ROWS = 6;
/** The front needs every design's area, which for more designs would hold the report up by seconds. */
const MOST_WEIGHED = 20_000;

async function frontOf(database: Database, scope: Scope): Promise<Front | undefined> {
  const { search } = scope.sweep.definition;
  if (!search && scope.compared > MOST_WEIGHED) return undefined;
  const limits = search ? { limit: SEARCH_ROWS, sample: 0 } : { limit: Infinity, sample: 0, importance: false };
  return findFront(database, scope, await openQuestion(database, scope, {}), limits);
}

export async function readReport(database: Database, sweep: Sweep, width: number): Promise<string[]> {
  const scope = await scopeOf(database, sweep);
  const [summary, front] = await Promise.all([summariseScope(database, scope), frontOf(database, scope)]);
  return formatReport(sweep, summary, front, width);
}
