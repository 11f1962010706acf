import { createRequire } from 'node:module';
import path from 'node:path';

// A package can name itself, which finds its root from the sources and from dist/ alike.
const require = createRequire(import.meta.url);
const manifest = require.resolve('rvsweep/package.json');

export const packageRoot = path.dirname(manifest);

export const packageVersion = (require(manifest) as { version: string }).version;

/** The built web app. */
export const DASHBOARD_FOLDER = path.join(packageRoot, 'dist/dashboards');
