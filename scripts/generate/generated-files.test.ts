import { readdirSync, readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { generatedFiles } from './generated-files.ts';
import { machineSchema, sweepSchema } from './schemas.ts';

const ajv = new Ajv();
const validators = { sweeps: ajv.compile(sweepSchema), machines: ajv.compile(machineSchema) };

test('the schemas and the page of parameters are current', async () => {
  for (const { file, text } of await generatedFiles()) {
    expect(readFileSync(file, 'utf8') === text, `${file} is out of date: npm run generate`).toBe(true);
  }
});

test.each(Object.entries(validators))('the schema accepts every file in configs/%s', (folder, validate) => {
  const files = readdirSync(`configs/${folder}`).filter((name) => name.endsWith('.yaml'));
  expect(files).not.toEqual([]);
  for (const name of files) {
    validate(parse(readFileSync(`configs/${folder}/${name}`, 'utf8')));
    expect(validate.errors, name).toBeNull();
  }
});

test.each([
  'sweep: { lanes: [1, 2] }',
  '{ kernels: gemm, sweep: { lane: [1, 2] } }',
  '{ kernels: gemm, sweep: { vlen: [100] } }',
  '{ kernels: gemm, set: { vlen: [128, 256] } }',
  '{ kernels: gemm, sweep: { vlen: { from: 128 } } }',
  '{ kernels: gemm, exclude: [{ dualIssue: maybe }] }',
  'kernels: [{ name: gemm, variant: rvv }]',
  '{ kernels: gemm, sweep: { sad.latency: [0] } }',
])('the schema refuses %s', (text) => {
  expect(validators.sweeps(parse(text))).toBe(false);
});

test.each([
  [readFileSync('configs/sweeps/own-instruction/hamming.yaml', 'utf8'), true],
  [readFileSync('configs/sweeps/own-instruction/xbiriscv.yaml', 'utf8'), true],
  ['{ set: { sad.latency: auto }, instructions: { vabd.vv: { operands: [vd, vs2], encoding: 0x0b } } }', true],
  ['instructions: { sad: { unit: float } }', false],
  ['instructions: { sad: { encoding: { opcode: custom-0, funct3: 8 } } }', false],
  ['instructions: { sad: { latancy: 1 } }', false],
])('the schema judges the instructions of machine file %#', (text, isValid) => {
  expect(validators.machines(parse(text))).toBe(isValid);
});
