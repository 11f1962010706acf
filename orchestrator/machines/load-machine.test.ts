import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { existsAt, missingExtension } from '../../core-sim/isa/decode.ts';
import { parseIsa } from '../../core-sim/isa/isa-string.ts';
import { COMPLETE_PRESETS } from '../../core-sim/isa/missing-extension.ts';
import { compressedTable } from '../../core-sim/isa/scalar/c.ts';
import { instructionTable } from '../../core-sim/isa/table.ts';
import { resolveMachine, whyUnbuildable } from '../../core-sim/machine/resolve.ts';
import type { Files } from '../../tests/support/folder.ts';
import { memoryFiles } from '../../tests/support/memory-files.ts';
import { loadMachineDefinition, presetNames } from './load-machine.ts';

const load = (reference: string, files: Files = {}) => loadMachineDefinition(reference, memoryFiles(files));
const loadText = (text: string) => load('my.yaml', { 'my.yaml': text });

test.each(presetNames())('the preset %s can be built, is named as its file and states its evidence', (name) => {
  const preset = load(name.toUpperCase());
  expect(preset.name).toBe(name);
  expect(preset.description).toBeTruthy();
  expect(preset.evidence.summary).not.toContain('no evidence of its own');
  expect(whyUnbuildable(resolveMachine(...preset.layers))).toBeUndefined();
});

test('each file of a chain overrides the one that it extends, found relative to itself', () => {
  const { name, layers } = load('cores/wide.yaml', {
    'cores/wide.yaml': 'extend: ../base.yaml\nLanes: 8\nset: { issue_width: 4 }',
    'base.yaml': 'extend: generic64\nset: { lanes: 4, vlen: 0x400, dualIssue: on }',
  });
  expect(name).toBe('wide');
  expect(resolveMachine(...layers)).toMatchObject({
    isa: expect.stringMatching(/^rv64/),
    lanes: 8,
    vlen: 1024,
    issueWidth: 4,
    memoryWidth: 8 * 32,
  });
});

test('full-width letters, as East Asian keyboards type them, spell the same names', () => {
  expect(loadText('extend: ｇｅｎｅｒｉｃ\nｌａｎｅｓ: 4').layers).toEqual(
    loadText('extend: generic\nlanes: 4').layers,
  );
});

test('evidence is never inherited', () => {
  const files = { 'a.yaml': 'evidence: { kind: validated, summary: Exact. }', 'b.yaml': 'extend: a.yaml\nlanes: 4' };
  expect(load('a.yaml', files).evidence).toEqual({ kind: 'validated', summary: 'Exact.' });
  expect(load('b.yaml', files).evidence).toEqual({
    kind: 'illustrative',
    summary: 'Based on a (validated). It has no evidence of its own.',
  });
});

test.each(presetNames())("a copy of %s keeps the preset's evidence only until it is edited", (name) => {
  const { path, evidence } = load(name);
  const copy = readFileSync(path, 'utf8');
  expect(loadText(copy).evidence).toEqual(evidence);
  expect(loadText(`${copy.replace(/^.*fpDivLatency.*$/m, '')}\nfpDivLatency: 999`).evidence.kind).toBe('illustrative');
});

test('a circle of extend is refused where it closes', () => {
  expect(() => load('a.yaml', { 'a.yaml': 'extend: b.yaml', 'b.yaml': 'lanes: 2\nextend: ./a.yaml' })).toThrow(
    'b.yaml:2:9: machines extend each other in a circle: a.yaml -> b.yaml -> a.yaml',
  );
});

test.each([
  ['', 'my.yaml:1:1: the file is empty'],
  ['extends: generic', 'my.yaml:1:1: unknown key "extends"; did you mean "extend"?'],
  ['extend: generik', 'my.yaml:1:9: unknown machine "generik"; did you mean "generic"?'],
  ['extend: generic.', 'my.yaml:1:9: unknown machine "generic."; did you mean "generic"?'],
  ['extend: gone.yaml', 'my.yaml:1:9: cannot read gone.yaml'],
  ['set: { vlen: 100 }', 'my.yaml:1:14: vlen must be a power of two'],
  ['lanes: [1, 2]', 'my.yaml:1:8: lanes must be a power of two from 1 to 1024, not a list'],
  ['dualIssue: on\nset: { issueWidth: 2 }', 'my.yaml:2:8: "issueWidth" sets the same as "dualIssue" on line 1'],
  ['evidence: proven', 'my.yaml:1:11: unknown kind of evidence "proven"'],
  ['evidence: { kind: validated }', 'my.yaml:1:11: evidence needs a kind and a summary'],
])('%j is refused at its place', (text, message) => {
  expect(() => loadText(text)).toThrow(message);
});

test.for(Object.values(COMPLETE_PRESETS))('%s has every standard instruction, as faults say that it does', (name) => {
  const isa = parseIsa(resolveMachine(...loadMachineDefinition(name, memoryFiles({})).layers).isa);
  const lacking = [...instructionTable, ...compressedTable].flatMap((row) =>
    existsAt(row, isa) ? (missingExtension(row, isa) ?? []) : [],
  );
  expect(lacking.filter((extension) => !extension.startsWith('x'))).toEqual([]);
});
