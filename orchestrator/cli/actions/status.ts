import type { FleetStatus } from '../../api/schemas/fleet.ts';
import { followStatus } from '../../fleet/follow-status.ts';
import { formatStatus } from '../../fleet/format-status.ts';
import { readTimings } from '../../run/set-up.ts';
import { print, printJson, printMessage, writeOutput } from '../../terminal/print.ts';
import type { StatusFlags } from '../commands/status.ts';
import { statusOfSweep } from '../exit-status.ts';
import { type Fleet, withFleet } from '../with-fleet.ts';

const WATCH_MS = 1000;
const CLEAR_SCREEN = '\x1b[H\x1b[J';

/** Redraws a terminal. A log gets the status only when it has changed. */
function statusDisplay(): (status: FleetStatus) => Promise<void> {
  const redraws = process.stdout.isTTY && process.env.TERM !== 'dumb';
  let shown: string | undefined;
  return async (status) => {
    const text = formatStatus(status).join('\n');
    if (text === shown) return;
    if (redraws || shown !== undefined) await writeOutput(redraws ? CLEAR_SCREEN : '\n');
    shown = text;
    await print([text]);
  };
}

async function watch(fleet: Fleet, reference: string | undefined, json?: boolean): Promise<void> {
  // A name may come to mean a newer sweep.
  const id = reference === undefined ? undefined : (await fleet.status(reference)).sweeps[0].id;
  const options = { everyMs: WATCH_MS, outageMs: readTimings(process.env).outageMs, notify: printMessage };
  const show = statusDisplay();
  let last: FleetStatus | undefined;
  for await (last of followStatus(() => fleet.status(id), options)) if (!json) await show(last);
  if (last?.sweeps[0]) process.exitCode = statusOfSweep(last.sweeps[0].counts);
  if (json) await printJson(last);
}

export async function status(reference: string | undefined, flags: StatusFlags): Promise<void> {
  await withFleet(flags.server, async (fleet) => {
    if (flags.watch) return watch(fleet, reference, flags.json);
    const now = await fleet.status(reference);
    await (flags.json ? printJson(now) : print(formatStatus(now)));
  });
}
