import type { Database } from '../../prisma/open-store.ts';
import { readView, type WrittenView } from '../analysis/read-view.ts';
import { type Scope, scopeOf } from '../analysis/scope.ts';
import { checkView, type View } from '../analysis/view.ts';
import { findSweep, type Sweep } from '../run/sweep.ts';

interface ViewRequest {
  readonly path: { readonly sweep: string };
  readonly query: WrittenView;
}

/** The sweep that a request's path names, and the view of it that its query does. */
export async function openView(
  database: Database,
  { path, query }: ViewRequest,
): Promise<{ sweep: Sweep; view: View }> {
  const sweep = await findSweep(database, path.sweep);
  const view = readView(sweep, query);
  checkView(sweep, view);
  return { sweep, view };
}

export async function openScope(database: Database, request: ViewRequest): Promise<Scope> {
  const { sweep, view } = await openView(database, request);
  return scopeOf(database, sweep, view);
}
