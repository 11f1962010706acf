import { existsSync } from 'node:fs';
import path from 'node:path';
import type { TestContext } from 'vitest';

/** The programs that some tests need beyond Node: the names each goes by, and the Debian package that has it. */
const systemTools = {
  bareGcc: { names: ['riscv64-unknown-elf-gcc'], debian: 'gcc-riscv64-unknown-elf, with picolibc-riscv64-unknown-elf' },
  chromium: { names: ['chromium', 'chromium-browser', 'google-chrome'], debian: 'chromium' },
  clang: { names: ['clang-19', 'clang'], debian: 'clang-19' },
  compose: { names: ['docker-compose'], debian: 'docker-compose' },
  linuxGcc: { names: ['riscv64-linux-gnu-gcc'], debian: 'gcc-riscv64-linux-gnu, with libc6-dev-riscv64-cross' },
  lld: { names: ['ld.lld-19', 'ld.lld'], debian: 'lld-19' },
  llvmMc: { names: ['llvm-mc-19', 'llvm-mc'], debian: 'llvm-19' },
  llvmMca: { names: ['llvm-mca-19', 'llvm-mca'], debian: 'llvm-19' },
  qemu32: { names: ['qemu-riscv32'], debian: 'qemu-user' },
  qemu64: { names: ['qemu-riscv64'], debian: 'qemu-user' },
  redis: { names: ['redis-server'], debian: 'redis-server' },
};

export type SystemTool = keyof typeof systemTools;

export function findTool(tool: SystemTool): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return systemTools[tool].names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

export function whatToInstall(tool: SystemTool): string {
  const { names, debian } = systemTools[tool];
  return `${names[0]} (Debian package ${debian})`;
}

/** The tool's path. Without the tool the test is skipped and says why, or fails where skips are forbidden. */
export function requireTool(context: Pick<TestContext, 'skip' | 'task'>, tool: SystemTool): string {
  const found = findTool(tool);
  if (found) return found;
  const reason = `needs ${whatToInstall(tool)}`;
  if (process.env.RVSWEEP_TEST_NO_SKIPS) throw new Error(`This test ${reason}`);
  process.stderr.write(`Skipped "${context.task.name}": ${reason}\n`);
  return context.skip(reason);
}

/** The name of a compiler that builds for RISC-V. */
export function requireCompiler(context: Pick<TestContext, 'skip' | 'task'>, family: 'clang' | 'gcc'): string {
  if (family === 'clang') requireTool(context, 'lld');
  return path.basename(requireTool(context, family === 'clang' ? 'clang' : 'linuxGcc'));
}
