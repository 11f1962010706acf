import { once } from 'node:events';
import { z } from 'zod';
import { sweepAsCsv } from '../../export/csv.ts';
import { sweepAsHtml } from '../../export/html.ts';
import { sweepAsJson } from '../../export/json.ts';
import { writePieces } from '../../export/write-pieces.ts';
import { openView } from '../open-view.ts';
import { streamRoute } from '../route.ts';
import { statusQuery, sweepPath, viewQuery } from '../schemas/common.ts';

export const exportRoute = streamRoute({
  method: 'get',
  url: '/sweeps/{sweep}/export',
  summary: 'Download the points of a view, as `rvsweep export` writes them. HTML shows the whole sweep',
  path: sweepPath,
  query: viewQuery.extend({ format: z.enum(['csv', 'json', 'html']).default('csv'), status: statusQuery }),
  response: ['text/csv', 'application/json', 'text/html'],
  async handle(request, { database }, stream) {
    const { sweep, view } = await openView(database, request);
    const { format, status } = request.query;
    const pieces = { csv: sweepAsCsv, json: sweepAsJson, html: sweepAsHtml }[format](database, sweep, {
      ...view,
      statuses: status,
    });
    stream.attachment(`${sweep.name.replace(/[^\w-]+/g, '-').slice(0, 100)}.${format}`);
    await writePieces(pieces, async (text) => stream.write(text) || once(stream, 'drain', { signal: request.signal }));
  },
});
