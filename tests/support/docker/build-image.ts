// Carries out the Dockerfile with no engine. Each stage is a folder that stands for its file system.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { packageRoot } from '../../../orchestrator/package-root.ts';

export interface Stage {
  readonly root: string;
  readonly env: Record<string, string>;
  workdir: string;
  user?: string;
  entrypoint?: string[];
}

export interface Image extends Stage {
  readonly stages: ReadonlyMap<string, Stage>;
}

/** Without what npm tells its scripts of this checkout. Its registry and certificates stay. */
export function buildEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|RVSWEEP_|NODE_ENV|VITEST)/.test(name),
  );
  const folders = process.env.PATH!.split(path.delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(inherited), PATH: folders.join(path.delimiter), npm_config_prefer_offline: 'true' };
}

/** Moves the image's own folders, wherever `text` names them, under `root`. */
export function underRoot(root: string, text: string): string {
  return text.replace(/(?<=^|[\s=])\/(app|reports|state|suite|usr|var)\b/g, (folder) => root + folder);
}

function readLines(file: string): string[] {
  const text = readFileSync(path.join(packageRoot, file), 'utf8').replaceAll('\\\n', '');
  return text.split('\n').filter((line) => line !== '' && !line.startsWith('#'));
}

/** The last rule of .dockerignore that matches a file, or a folder above it, decides. */
function copyContext(context: string): void {
  const wildcards: Record<string, string> = { '**/': '(.*/)?', '*': '[^/]*', '.': '\\.' };
  const rules = readLines('.dockerignore').map((line) => {
    const pattern = line.replace(/^!/, '').replace(/\*\*\/|[*.]/g, (wildcard) => wildcards[wildcard]);
    return { keeps: line.startsWith('!'), pattern: new RegExp(`^${pattern}(/|$)`) };
  });
  const filter = (file: string) =>
    rules.findLast(({ pattern }) => pattern.test(path.relative(packageRoot, file)))?.keeps ?? true;
  for (const name of readdirSync(packageRoot)) {
    cpSync(path.join(packageRoot, name), path.join(context, name), { recursive: true, filter });
  }
}

function copy(from: string, sources: readonly string[], target: string): void {
  for (const source of sources.map((name) => path.join(from, name))) {
    const to = statSync(source).isDirectory() ? target : path.join(target, path.basename(source));
    cpSync(source, to, { recursive: true, verbatimSymlinks: true });
  }
}

export async function buildImage(folder: string): Promise<Image> {
  const context = path.join(folder, 'context');
  copyContext(context);
  const stages = new Map<string, Stage>();
  let stage!: Stage;
  for (const line of readLines('Dockerfile')) {
    const [instruction, ...words] = line.split(/\s+/);
    const rest = words.join(' ');
    if (instruction === 'FROM') {
      const name = words[2] ?? 'image';
      stage = { root: path.join(folder, name), env: {}, workdir: path.join(folder, name) };
      stages.set(name, stage);
      mkdirSync(path.join(stage.root, 'usr/local/bin'), { recursive: true });
    } else if (instruction === 'WORKDIR') {
      mkdirSync((stage.workdir = path.join(stage.root, rest)));
    } else if (instruction === 'COPY') {
      const [, from] = /^--from=(.*)/.exec(words[0]) ?? [];
      const target = path.join(stage.workdir, words.at(-1)!);
      copy(from ? stages.get(from)!.root : context, words.slice(from ? 1 : 0, -1), target);
    } else if (instruction === 'RUN') {
      // Only the base image has the user `node`.
      const command = underRoot(stage.root, rest).replace('-o node -g node', '');
      await promisify(execFile)('sh', ['-c', command], {
        cwd: stage.workdir,
        env: { ...buildEnvironment(), ...stage.env },
      });
    } else if (instruction === 'ARG' || instruction === 'ENV') {
      const [name, value] = rest.split('=');
      stage.env[name] = value.replaceAll('"', '');
    } else if (instruction === 'USER') stage.user = rest;
    else if (instruction === 'ENTRYPOINT') stage.entrypoint = JSON.parse(rest);
    else if (instruction !== 'CMD') throw new Error(`cannot carry out: ${line}`);
  }
  return { ...stage, stages };
}
