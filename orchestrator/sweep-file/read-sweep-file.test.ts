import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryFiles } from '../../tests/support/memory-files.ts';
import { designsOf, mistakesOf, planOf } from '../../tests/support/plans.ts';
import { loadPlan } from '../plan/load-plan.ts';

const KERNELS = 'kernels: [gemm]\n';

test.each([
  'sweep: { Dual_Issue: [no, YES], VLEN: ["128", 0x100] }',
  'SWEEP: { dual-issue: [false, true, on], vlen: [1.28e2, 256, 256.0] }',
  'sweep: { dualIssue: [!!bool false, "On"], vlen: { From: 128, TO: 300 } }',
  'x-sizes: &sizes [128, 256]\nsweep: { dualIssue: [off, on], vlen: *sizes }',
  'x-all: &all { VLEN: 64 }\nx-mine: &mine { vlen: [128, 256] }\nsweep: { <<: [*mine, *all], dualIssue: [off, on] }',
  'sweep:\n\u00a0\u00a0dualIssue:\u00a0[off,\u00a0on]\n\u00a0 vlen: [128, 256]',
  'set:\nwhere:\nexclude: []\nsweep:\n  dualIssue:\n  - off\n  - on\n  vlen: [128, 256]\n...\n---\n',
])('%j reads as the clean file does', async (text) => {
  expect(designsOf(await planOf(KERNELS + text))).toEqual([
    'dualIssue=off vlen=128',
    'dualIssue=off vlen=256',
    'dualIssue=on vlen=128',
    'dualIssue=on vlen=256',
  ]);
});

test.each([
  ['4', [4]],
  ['{ from: 2, to: 7, step: 2 }', [2, 4, 6]],
  ['{ from: 1, to: 243, times: 3 }', [1, 3, 9, 27, 81, 243]],
  ['{ from: 5, to: 5 }', [5]],
  ['[{ from: 1, to: 3 }, 10, 2]', [1, 2, 3, 10]],
])('the axis %s has the values %j', async (text, values) => {
  const { axes } = await planOf(`${KERNELS}sweep: { loadLatency: ${text} }`);
  expect(axes).toEqual([{ name: 'loadLatency', unit: 'cycles', values }]);
});

test.each(['1e3', 'off', '007', "'; DROP TABLE points; --"])('the name %s stays text', async (name) => {
  const written = name.startsWith("'") ? JSON.stringify(name) : name;
  expect((await planOf(`${KERNELS}name: ${written}`)).name).toBe(name);
});

test.each([
  ['', '1:1: the file is empty'],
  ['# nothing\n---\n', '1:1: the file is empty'],
  ['```yaml\nkernels: gemm\n```', '1:1: this line is a Markdown fence'],
  ['- gemm', '1:1: a sweep file must be a mapping'],
  ['name: x', '1:1: a sweep needs kernels'],
  ['kernel: gemm', '1:1: unknown key "kernel"; did you mean "kernels"?'],
  ['kernels: []', '1:10: kernels is empty'],
  ['kernels: [gem]', '1:11: unknown kernel "gem"; did you mean "gemm"?'],
  ['kernels: [{ nmae: gemm }]', '1:13: unknown key "nmae"; did you mean "name"?'],
  ['kernels: [{ name: gemm, variants: [rv] }]', '1:36: unknown gemm variant "rv"; did you mean "rvv"?'],
  ['kernels: [{ name: gemm, with: { n: 0 } }]', '1:36: n must be a whole number from 1'],
  ['kernels: [{ name: gemm, expect: 0 }]', '1:33: expect must be a mapping'],
  ['kernels: [gone.s]', '1:11: cannot read gone.s'],
  ['kernels: [s.yaml]', '1:11: s.yaml is not a program'],
  ['kernels: [gemm', '1:15: flow sequence'],
])('the file %j is refused: %s', async (text, message) => {
  expect(await mistakesOf(text)).toEqual([expect.stringContaining(`s.yaml:${message}`)]);
});

test.each([
  ['vlen: 128', '2:1: vlen is a parameter: put it under sweep or set'],
  ['Kernels: [sad]', '2:1: "Kernels" sets the same as "kernels" on line 1'],
  ['sweep: { lane: 1 }', '2:10: unknown parameter "lane"; did you mean "lanes"?'],
  ['sweep: { __proto__: 1 }', '2:10: unknown parameter "__proto__"'],
  ['sweep: { vlen: 128, vlen: 256 }', '2:21: "vlen" is already given on line 2'],
  ['sweep: { dualIssue: on, issue_width: 2 }', '2:25: "issue_width" sets the same as "dualIssue"'],
  ['sweep: { vlen: [128, 200] }', '2:22: vlen must be a power of two from 32 to 65536, not 200'],
  ['sweep: { vlen: [] }', '2:16: vlen has no values'],
  ['sweep: { vlen:128 }', '2:10: write "vlen: 128"'],
  ['sweep:\n\tvlen: 128', '3:1: YAML is indented with spaces'],
  ['sweep: { vlen: { from: 128, to: 512, step: 128 } }', '2:16: vlen must be a power of two from 32 to 65536, not 384'],
  ['sweep: { vlen: { from: 128, to: 512, times: 1 } }', '2:45: times must be more than 1'],
  ['sweep: { vlen: { from: 128, to: 512, step: 0 } }', '2:44: step must be more than 0'],
  ['sweep: { vlen: { from: 512, to: 128 } }', '2:33: a range runs upwards'],
  ['sweep: { vlen: { form: 128, to: 512 } }', '2:18: unknown key "form"; did you mean "from"?'],
  ['sweep: { readPorts: { from: 1, to: 1e300 } }', '2:21: readPorts has more than the limit of 100,000 values'],
  ['sweep: { chaining: { from: 1, to: 2 } }', '2:20: chaining is not a number'],
  ['set: { vlen: [128, 256] }', '2:14: set takes one value for vlen'],
  [
    'set: { issueWidth: 2 }\nsweep: { dualIssue: on }',
    '2:8: issueWidth is fixed under set, but dualIssue is also swept',
  ],
  ['machine: generik', '2:10: unknown machine "generik"; did you mean "generic"?'],
  ['machine: generic\nsweep: { machine: generic }', '3:10: machine is already given'],
  ['sweep: { vlen: [128, 256], lanes: 1 }\ntogether: [[vlen, lanes]]', '3:12: axes that go together need the same'],
  ['sweep: { vlen: 128 }\ntogether: [[vlen, lanes]]', '3:19: together pairs axes under sweep'],
  ['where: lanes * beats <= 8', '2:16: unknown parameter "beats"; did you mean "beatsPerTick"?'],
  ['where: "lanes > 1 and chaining == \\"bet\\""', '2:36: unknown chaining "bet"'],
  ['where: >-\n  lanes > 1 and\n  vlen = 128', '4:8: write "==" to compare'],
  ['where: !dualIssue || lanes > 1', '2:8: YAML reads a leading "!" as a tag'],
  ['where: machine == generic64', '2:19: not a machine of this sweep'],
  ['where: lanes > 2', '2:8: where and exclude leave no point to run'],
  ['exclude: [{}]', '2:11: an entry of exclude is empty'],
  ['exclude: [{ kernel: sad }]', '2:21: unknown kernel "sad"'],
  ['sweep: { dualIssue: on }\ninclude: [{ issueWidth: 4 }]', '3:11: issueWidth 4 is no value of the axis dualIssue'],
  ['baseline: { variant: scaler }', '2:22: unknown variant "scaler"; did you mean "scalar"?'],
  ['baseline: { vlen: 32, lanes: 8 }', '2:11: the baseline cannot be built: the datapath'],
  ['maxInstructions: 0', '2:18: maxInstructions must be a whole number from 1'],
  ['name: "a\\0b"', '2:7: text may not hold a NUL'],
  ['x-loop: &a [*a]', '2:13: the alias *a has no anchor'],
  ['---\nname: other', '3:1: a second YAML document'],
])('%j is refused: %s', async (text, message) => {
  expect(await mistakesOf(KERNELS + text)).toEqual([expect.stringContaining(`s.yaml:${message}`)]);
});

test('an unknown code page is passed over in a comment, and refused in a value', async () => {
  const load = (text: string) => loadPlan('s.yaml', memoryFiles({ 's.yaml': Buffer.from(KERNELS + text, 'latin1') }));
  expect((await load('name: caf\xe9 # \xcb\xe8\xed\xf3')).name).toBe('café');
  await expect(load('name: \xcb\xe8\xed\xf3')).rejects.toThrow('s.yaml:2:7: this text is in an unknown encoding');
});

test('several mistakes are reported at once, in order, also from machine files', async () => {
  const text = 'sweep: { vlen: [100, 200], lane: 1 }\nmachine: m.yaml\nkernels: [gem]';
  const places = (await mistakesOf(text, { 'm.yaml': 'lanes: 3' })).map((line) => line.split(': ')[0]);
  expect(places).toEqual(['s.yaml:1:17', 's.yaml:1:22', 's.yaml:1:28', 's.yaml:3:11', 'm.yaml:1:8']);
});

test('reading stops after a screenful of mistakes', async () => {
  const lines = await mistakesOf(`${KERNELS}sweep: { vlen: [${'1, '.repeat(500)}] }`);
  expect(lines.slice(20)).toEqual(['stopped after 20 mistakes']);
});

test.each([
  ['wide', 9, 9, 'aliases unfold past the limit'],
  ['deep', 50, 1, 'nested past the limit of 32'],
])('aliases that unfold too %s are refused', async (_, levels, width, message) => {
  const lines = Array.from({ length: levels }, (_, n) => `x-${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(width)}]`);
  expect(await mistakesOf(`${KERNELS}x-0: &a0 x\n${lines.join('\n')}`)).toEqual([expect.stringContaining(message)]);
});

test('nesting that would overflow the stack is refused', async () => {
  expect(await mistakesOf(`kernels: ${'['.repeat(20_000)}${']'.repeat(20_000)}`)).toEqual([
    expect.stringContaining('nested'),
  ]);
});

test('any change to a file gives a plan or a located mistake, never a crash', async () => {
  const words =
    `machine: [generic] \n set: { laneWidth: 32 } \n sweep: { vlen: { from: 128 , to: 256 } , lanes: &a [ 1 , 2 ] , readPorts: *a }
    together: [[ vlen , lanes ]] \n where: lanes <= 8 \n exclude: [ { lanes: 2 , variant: rvv } ] \n include: { dualIssue: on }
    kernels: [ sad , { name: gemm , variants: [ rvv ] , with: { n: 4 } , expect: { exitCode: 0 } } ] \n baseline: { variant: scalar }`
      .replace(/\s*\n\s*/g, ' \n')
      .split(' ');
  expect(await mistakesOf(words.join(' '))).toEqual([]);
  const word = fc.constantFrom(...words, '', '~', '[]', '{}', '-1', '<<:', '?', 'constructor', 'machine', '""', 'auto');
  const edits = fc.array(fc.tuple(fc.nat(words.length - 1), word), { minLength: 1, maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const text = changes.reduce((all, [index, other]) => all.with(index, other), words).join(' ');
      for (const line of await mistakesOf(text)) expect(line).toMatch(/^s\.yaml:\d+:\d+: |^stopped after/);
    }),
    { numRuns: 400 },
  );
});
