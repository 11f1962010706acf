import { countOf } from '../../terminal/format.ts';
import { print, printJson } from '../../terminal/print.ts';
import { printable } from '../../terminal/printable.ts';
import type { CancelFlags } from '../commands/cancel.ts';
import { withFleet } from '../with-fleet.ts';

export async function cancel(reference: string, { server, json }: CancelFlags): Promise<void> {
  await withFleet(server, async (fleet) => {
    const [{ id, state }] = (await fleet.status(reference)).sweeps;
    if (state === 'running') await fleet.cancel(id);
    const [sweep] = (await fleet.status(id)).sweeps;
    if (json) return printJson(sweep);
    const title = `${printable(sweep.name)} (${id})`;
    const left = `${countOf(sweep.counts.pending, 'point')} pending; submit it again to resume`;
    await print([sweep.state === 'done' ? `${title} has already finished` : `cancelled ${title}, with ${left}`]);
  });
}
