// A sweep as one file that opens with no server: the dashboard, and the answers that it would get from the API.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Database } from '../../prisma/open-store.ts';
import { contentSecurityPolicy } from '../api/guards.ts';
import { DASHBOARD_FOLDER } from '../package-root.ts';
import type { Sweep } from '../run/sweep.ts';

export async function* sweepAsHtml(database: Database, sweep: Sweep): AsyncGenerator<string> {
  const [code, style] = await Promise.all(
    ['app.js', 'app.css'].map((name) => readFile(path.join(DASHBOARD_FOLDER, name), 'utf8')),
  );
  // Either of these would end a script element early. In code they stand only in strings and patterns.
  const script = code.replace(/<(?=\/script|!--)/gi, '\\x3c');
  // The other formats have no need of the API's routes.
  const { takeSnapshot } = await import('../api/take-snapshot.ts');
  const data = JSON.stringify(await takeSnapshot(database, sweep)).replaceAll('<', '\\u003c');
  const hash = createHash('sha256').update(script).digest('base64');
  yield `<!doctype html>
<html lang="en-GB">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy({ script: `'sha256-${hash}'`, other: "'none'" })}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>rvsweep</title>
<style>${style}</style>
<body>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="snapshot">${data}</script>
<script type="module">${script}</script>
</html>
`;
}
