import { setTimeout } from 'node:timers/promises';
import { readSweepHeading } from '../../../prisma/store/page-sweeps.ts';
import { findSweep } from '../../run/sweep.ts';
import { describeStatus } from '../describe-sweep.ts';
import { streamRoute } from '../route.ts';
import { sweepPath } from '../schemas/common.ts';

const POLL_MS = 300;

/** A proxy drops a connection that stays silent. */
const LONGEST_SILENCE_MS = 15_000;

export const eventsRoute = streamRoute({
  method: 'get',
  url: '/sweeps/{sweep}/events',
  summary: 'Follow a sweep: a `progress` event with its status at each change, then `end` or `deleted`',
  path: sweepPath,
  response: ['text/event-stream'],
  async handle({ path, signal }, { database }, stream) {
    const { id } = await findSweep(database, path.sweep);
    const send = (event: string, data: string): void => void stream.write(`event: ${event}\ndata: ${data}\n\n`);
    stream.type('text/event-stream').set('X-Accel-Buffering', 'no');
    let [sent, repeatAt] = ['', 0];
    while (!signal.aborted) {
      const heading = await readSweepHeading(database, id);
      if (!heading) return send('deleted', JSON.stringify({ id }));
      const status = describeStatus(heading);
      const data = JSON.stringify(status);
      if (data !== sent || performance.now() >= repeatAt) {
        send('progress', data);
        [sent, repeatAt] = [data, performance.now() + LONGEST_SILENCE_MS];
      }
      if (status.state === 'done' || status.state === 'cancelled') return send('end', data);
      await setTimeout(POLL_MS);
    }
  },
});
