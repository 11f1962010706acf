import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { parameterGroups } from '../../../core-sim/machine/parameters.ts';
import { causeMeanings } from '../../../core-sim/timing/causes.ts';
import { pageSweeps } from '../../../prisma/store/page-sweeps.ts';
import { stemOf } from '../../files/file-source.ts';
import { describeSettings } from '../../machines/describe-parameters.ts';
import { packageRoot, packageVersion } from '../../package-root.ts';
import { jsonRoute, type Route } from '../route.ts';
import { examples, type Examples, glossary, health } from '../schemas/reference.ts';

const EXAMPLE_FOLDER = path.join(packageRoot, 'configs/sweeps');
const EDITOR_HINT = /^# yaml-language-server:.*\n/;

/** A list item or a value that is a path. Such an example would need its files sent with it. */
const NAMES_A_FILE = /^[^#\n]*(\bfile:|\w\.(s|S|c|elf|yaml)\b)/m;

async function readExamples(): Promise<Examples> {
  const names = (await readdir(EXAMPLE_FOLDER)).filter((name) => name.endsWith('.yaml')).sort();
  const texts = await Promise.all(names.map((name) => readFile(path.join(EXAMPLE_FOLDER, name), 'utf8')));
  return texts
    .map((text, at) => ({ name: stemOf(names[at]), source: text.replace(EDITOR_HINT, '') }))
    .filter(({ source }) => !NAMES_A_FILE.test(source));
}

export const referenceRoutes: readonly Route[] = [
  jsonRoute({
    method: 'get',
    url: '/health',
    summary: 'Whether the server and its store answer',
    open: true,
    response: health,
    async handle(_, { database, working }) {
      await pageSweeps(database, { offset: 0, limit: 0 });
      return { status: 'ok' as const, version: packageVersion, working };
    },
  }),
  jsonRoute({
    method: 'get',
    url: '/glossary',
    summary: 'The units and meanings of parameters and stall causes',
    response: glossary,
    handle: () => ({
      parameters: Object.entries(parameterGroups).flatMap(([group, table]) =>
        describeSettings(table).map(({ name, unit, meaning }) => ({ name, group, unit, meaning })),
      ),
      stallCauses: Object.entries(causeMeanings).map(([name, meaning]) => ({ name, meaning })),
    }),
  }),
  jsonRoute({
    method: 'get',
    url: '/examples',
    summary: 'Example sweep files',
    response: examples,
    handle: readExamples,
  }),
];
