import { spawnSync } from 'node:child_process';
import type { TestContext } from 'vitest';
import { hasVectors, parseIsa, widestElement } from '../../core-sim/isa/isa-string.ts';
import { DEFAULT_VLEN, type RunOptions } from './run-program.ts';
import { requireTool } from './system-tools.ts';

/** QEMU takes a VLEN from 128 to 1024. */
export type QemuMachine = Pick<RunOptions, 'isa' | 'vlen' | 'agnosticFill'>;

function cpuOption({ isa: name, vlen = DEFAULT_VLEN, agnosticFill }: QemuMachine): string {
  const isa = parseIsa(name);
  const fill = agnosticFill === 'ones' ? ['rvv_ta_all_1s=true', 'rvv_ma_all_1s=true'] : [];
  const vectors = ['v=true', 'vext_spec=v1.0', `vlen=${vlen}`, `elen=${widestElement(isa, vlen)}`, ...fill];
  return [`rv${isa.xlen}`, 'Zfh=true', ...(hasVectors(isa) ? vectors : [])].join(',');
}

/** Runs a static ELF file on QEMU's user-mode emulator, with no input and no environment. */
export function runOnQemu(context: TestContext, file: string, machine: QemuMachine) {
  const qemu = requireTool(context, `qemu${parseIsa(machine.isa).xlen}`);
  const { status, signal, stdout, stderr, error } = spawnSync(qemu, ['-cpu', cpuOption(machine), file], {
    env: {},
    maxBuffer: Infinity,
  });
  if (status === null) throw error ?? new Error(`the program ended on QEMU with ${signal}: ${stderr.toString()}`);
  return { status, stdout, stderr };
}
