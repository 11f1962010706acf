// Users' C, through the real compilers.
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test, type TestContext } from 'vitest';
import { loadMachine, type ProgramFile, simulate } from '../../orchestrator/library.ts';
import { loadPlan } from '../../orchestrator/plan/load-plan.ts';
import type { Plan } from '../../orchestrator/plan/plan.ts';
import { findCompiler } from '../../orchestrator/programs/compile/find-compiler.ts';
import { runCli } from '../support/cli.ts';
import { type Files, temporaryFolder } from '../support/folder.ts';
import { mistakesOf, pointsOf } from '../support/plans.ts';
import { requireCompiler, requireTool } from '../support/system-tools.ts';

const SUM = `int data[100];
int sum(int n) { int total = 0; for (int i = 0; i < n; i++) total += data[i] + i; return total; }
int main(void) { return sum(N); }`;

const INTRINSICS = `#include <riscv_vector.h>
int main(void) { return __riscv_vmv_x_s_i32m1_i32(__riscv_vmv_v_x_i32m1(7, 1)); }`;

function planOnDisk(context: TestContext, text: string, files: Files): Promise<Plan> {
  requireCompiler(context, 'clang');
  return loadPlan(path.join(temporaryFolder({ ...files, 's.yaml': text }), 's.yaml'));
}

describe.for(['clang', 'gcc'] as const)('with %s', (family) => {
  function run(context: TestContext, files: Files, options: Partial<ProgramFile> = {}, measure?: string) {
    const folder = temporaryFolder(files);
    const [file, ...link] = Object.keys(files).map((name) => path.join(folder, name));
    const compiler = requireCompiler(context, family);
    return simulate({ file, link, compiler, ...options }, loadMachine('biriscv'), { measure });
  }

  test('a program has every header and all that they declare', (context) => {
    const headers = ['assert', 'inttypes', 'math', 'stdio', 'stdlib', 'string', 'unistd'];
    const declared = headers.flatMap((name) => {
      const text = readFileSync(`orchestrator/programs/compile/c-library/include/${name}.h`, 'utf8');
      return text.replace(/^(#|\/\*).*/gm, '').match(/\b(?!fmaf?\(|__attribute__)\w+(?=\()/g) ?? [];
    });
    const source = `${[...headers, 'limits', 'stdbool', 'float'].map((name) => `#include <${name}.h>`).join('\n')}
      void *volatile all[] = { ${declared.join(', ')} };
      int main(void) { assert(all[0]); printf("%d %" PRIu64 " %.2f", INT_MAX, UINT64_MAX, M_PI); }`;
    expect(declared).toContain('memcpy');
    expect(run(context, { 'all.c': source }).stdout).toBe('2147483647 18446744073709551615 3.14');
  });

  test('a measured function is not inlined, even into its only caller', (context) => {
    const { exitCode, instructions } = run(context, { 'sum.c': SUM }, { with: { N: 100 } }, 'sum');
    expect(exitCode).toBe((99 * 100) / 2);
    expect(instructions).toBeGreaterThan(100);
  });

  test('a static function that was inlined cannot be measured, and is told why', (context) => {
    const files = { 'sum.c': SUM.replace('int sum', 'static int sum') };
    requireCompiler(context, family);
    expect(() => run(context, files, { with: { N: 3 } }, 'sum')).toThrow('a static function may have been inlined');
  });

  test.for(['main', '_start'])('preprocessed assembly starts at a %s that is not global', (entry, context) => {
    expect(run(context, { 'own.S': `#define CODE 5\nunimp\n${entry}: li a0, CODE; ret\n` }).exitCode).toBe(5);
  });

  test('preprocessed assembly links with C, and its own memset wins', (context) => {
    const files = {
      'own.S': '#define ANSWER 42\n.globl memset\nmemset: li a0, ANSWER; ret\n',
      'main.c': 'int memset(void);\nint main(void) { return memset(); }',
    };
    expect(run(context, files, { flags: '-fno-builtin' }).exitCode).toBe(42);
  });

  test.for<[string, string, RegExp]>([
    ['bad.c', 'int main(void) {\n  return x;\n}\nint f(void) { return y; }', /bad\.c:2:10: .*x.*\n.*bad\.c:4:22: /],
    ['bad.S', '#define A 1\n.globl main\nmain: frob a0\n', /bad\.S:3:(\d+:)? .*unrecognized/],
    ['bad.c', 'int f(void);\nint main(void) { return f() + 1; }', /bad\.c:2: f is not defined here/],
    ['bad.c', '#include <pthread.h>\n', /bad\.c:1:10: .*pthread\.h.*small C library/],
    ['bad.c', 'int f(void) { return 1; }', /bad\.c: the program has no main/],
    ['bad.c', 'int *volatile p;\nint main(void) { *p = 1; }', /bad\.c:2: bad address/],
  ])('a mistake in %s is shown in place: %j', ([name, text, message], context) => {
    requireCompiler(context, family);
    expect(() => run(context, { [name]: text })).toThrow(message);
  });

  test('the same source gives the same bytes in any folder, so that its results are reused', async (context) => {
    const text = `kernels: { file: k/sum.c, compiler: ${requireCompiler(context, family)}, with: { N: 5 }, measure: sum }`;
    const plans = [0, 1].map(() => planOnDisk(context, text, { 'k/sum.c': `#include <stdio.h>\n${SUM}` }));
    const [first, second] = (await Promise.all(plans)).map((plan) => [...plan.designs()][0].points[0].workload);
    expect(first?.program.kind).toBe('elf');
    expect(second).toEqual(first);
  });
});

describe('in a sweep', () => {
  test('a list of flags makes variants, a macro makes benchmarks, and each VLEN shares one binary', async (context) => {
    const text = 'sweep: { vlen: [128, 256] }\nkernels: { file: sum.c, flags: [-O1, -O3], with: { N: [8, 64] } }';
    const plan = await planOnDisk(context, text, { 'sum.c': SUM });
    expect(plan.benchmarks).toEqual([8, 64].map((N) => ({ kernel: 'sum', with: { N }, variants: ['-O1', '-O3'] })));
    expect(new Set([...plan.designs()].flatMap(({ points }) => points.map(({ workload }) => workload))).size).toBe(4);
  });

  test('intrinsics are skipped where the ISA has no vectors, and flags pass over plain assembly', async (context) => {
    const text = `sweep: { isa: [rv32im, rv32im_zve32x] }
kernels: { name: k, variants: { scalar: k.s, rvv: k.c }, flags: -O1 }`;
    const plan = await planOnDisk(context, text, { 'k.s': 'li a0, 7; ret', 'k.c': INTRINSICS });
    expect(pointsOf(plan)).toEqual(['k.scalar (k.rvv)', 'k.scalar k.rvv']);
    expect([...plan.designs()][0].points[1].skipReason).toMatch(/^k\.c:2:\d+: .*zve32x.*the machine generic has it$/);
  });

  test('a file that compiles for no design is a mistake, placed in that file', async (context) => {
    const plan = planOnDisk(context, 'kernels: k/sum.c', { 'k/sum.c': SUM });
    await expect(plan).rejects.toThrow(/^\/.*\/k\/sum\.c:3:29: .*'N'/);
  });

  test.for<[string, string]>([
    ['k.c', 'k.c needs a compiler, and a server runs none'],
    ['k.S', 'k.S needs a compiler, and a server runs none'],
    ['{ file: k.s, link: k.c }', 'k.s needs a compiler, and a server runs none'],
    ['{ file: k.s, flags: -O3 }', 'k.s is not compiled'],
    ['{ name: gemm, flags: -O3 }', 'flags is for your own C files'],
  ])('from files that are not on disk, %s is refused', async ([entry, message]) => {
    const files = { 'k.c': SUM, 'k.S': '#include "k.s"', 'k.s': 'ret' };
    expect(await mistakesOf(`kernels: [${entry}]`, files)).toEqual([expect.stringContaining(message)]);
  });
});

test('a compiler with a version in its name is found, and the newest is preferred', (context) => {
  requireCompiler(context, 'clang');
  const folder = temporaryFolder();
  for (const name of ['clang-9', 'clang-21']) symlinkSync(requireTool(context, 'clang'), path.join(folder, name));
  expect(findCompiler(undefined, folder).name).toBe('clang-21');
  expect(() => findCompiler('gcc', folder)).toThrow('no RISC-V GCC is on PATH, which has clang-21, clang-9');
});

test('with no compiler, the message says what to install', async () => {
  const cwd = temporaryFolder({ 'sum.c': SUM });
  const { status, stderr } = await runCli(['sim', 'sum.c'], { cwd, env: { PATH: cwd } });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^cannot compile sum\.c: .*none is on PATH; install clang and lld/);
});

test("a shell's signs in a file's name or a macro are plain text", async (context) => {
  requireCompiler(context, 'clang');
  const name = '@a b;$(c).c';
  const cwd = temporaryFolder({ [name]: '#include <stdio.h>\nint main(void) { puts(TEXT); }' });
  const { stdout } = await runCli(['sim', name, '--with', 'TEXT="$HOME `x`;"', '--json'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ stdout: '$HOME `x`;\n' });
});
