// A search keeps no state but its sweep's designs and their results, so any worker can take it on at any time.
import type { Database } from '../../prisma/open-store.ts';
import { addRound } from '../../prisma/store/add-round.ts';
import { readCoordinates } from '../../prisma/store/read-design.ts';
import type { Fingerprints } from '../../workers/fingerprints.ts';
import { scopeOf } from '../analysis/scope.ts';
import { measuresIn } from '../front/constraints.ts';
import { measureDesigns } from '../front/measure-designs.ts';
import { DesignEncoder } from '../run/encode-designs.ts';
import { loadSweep } from '../run/sweep.ts';
import { nextDesigns } from './next-designs.ts';
import { designsLeft } from './search-plan.ts';
import { SearchSpace } from './search-space.ts';
import { loadLists } from './stored-lists.ts';

/** If every point so far has an outcome, adds the next round, or ends the search if there is none. */
export async function extendSearch(database: Database, sweepId: string, fingerprints: Fingerprints): Promise<void> {
  const sweep = await loadSweep(database, sweepId);
  const { definition, designCount: after } = sweep;
  const { search, storedLists } = definition;
  if (!search || !storedLists || sweep.unchosen === 0 || sweep.counts.pending > sweep.unchosen) return;

  const space = new SearchSpace({ ...definition, search }, await loadLists(database, storedLists));
  const designs = await readCoordinates(database, sweepId);
  const wanted = [...search.objectives, ...measuresIn(space.constraints)];
  const observed =
    search.method === 'guided' ? await measureDesigns(database, await scopeOf(database, sweep), wanted) : [];
  const chosen = nextDesigns(space, { designs, observed });
  const encoder = new DesignEncoder(definition, fingerprints);
  const unchosen = chosen.length === 0 ? 0 : designsLeft(search, after + chosen.length) * search.pointsPerDesign;
  await addRound(database, sweepId, { after, designs: chosen.map((design) => encoder.encode(design)), unchosen });
}
