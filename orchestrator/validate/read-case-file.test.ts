import { expect, it } from 'vitest';
import { memoryFiles } from '../../tests/support/memory-files.ts';
import { loadMachineDefinition } from '../machines/load-machine.ts';
import { readCaseFile } from './read-case-file.ts';

const HEAD = 'source: a board\nevidence: silicon\ntolerance: 5%\n';

it.each([
  ['- { repeat: nop, cycle: 1 }', /^mine.yaml:6:18: unknown key "cycle".*cycles/],
  ['- { repeat: nop }', /^mine.yaml:6:3: a case needs exactly one of cycles, speedup, rate/],
  ['- { cycles: 1 }', /^mine.yaml:6:3: the case has nothing to run/],
  ['- { repeat: nop, loop: nop, cycles: 1 }', /^mine.yaml:6:24: give repeat or loop, not both$/],
  ['- { repeat: nop, cycles: 0 }', /^mine.yaml:6:26: cycles must be a number above 0, not "0"$/],
  ['- { repeat: nop, cycles: { atLeast: 2, atMost: 1 } }', /^mine.yaml:6:26: atLeast is more than atMost$/],
  ['- { repeat: nop, cycles: 1, tolerance: 0.1 }', /^mine.yaml:6:40: tolerance must be a percentage such as 5%/],
  ['- { repeat: nop, cycles: 1, tolerance: mean }', /^mine.yaml:6:40: a tolerance of mean needs a meanTolerance/],
  ['- { repeat: nop, speedup: 2 }', /^mine.yaml:6:3: the case has no baseline$/],
  ['- { repeat: nop, cycles: 1, repeats: [5, 5] }', /^mine.yaml:6:38: repeats must be two rising whole numbers/],
  ['- { repeat: nopp, cycles: 1 }', /^mine.yaml:6:13: .*nopp[^\n]*$/],
  ['- { repeat: jr $a, cycles: 1 }', /^mine.yaml:6:\d+: rotate does not say what \$a stands for$/],
  ['- { file: lost.elf, cycles: 1 }', /^mine.yaml:6:11: cannot read lost.elf/],
  ['- { repeat: nop, cycles: 1, set: { lanes: 64 } }', /^mine.yaml:6:3: this machine cannot be built/],
  ['- { repeat: nop, cycles: 1, variant: rvv }', /^mine.yaml:6:38: variant is not for a case with repeat$/],
  ['- { repeat: nop, cycles: 1, operations: 4 }', /^mine.yaml:6:41: operations is not for a case with cycles$/],
  ['- { repeat: nop, cycles: [1] }\ncolumns: [{}, {}]', /^mine.yaml:6:26: cycles needs a value or ~ for each of the 2/],
  ['', /^mine.yaml:1:1: the file has no cases$/],
])('names the place and the cause of the mistake in %s', (cases, message) => {
  const files = memoryFiles({ 'mine.yaml': `${HEAD}machine: generic\ncases:\n${cases}` });
  expect(() => readCaseFile('mine.yaml', files)).toThrow(message);
});

it('keeps the cases on the machine asked for, and gives it to those that name none', () => {
  const files = memoryFiles({
    'core.yaml': 'extend: biriscv',
    'cases/mine.yaml': `${HEAD}cases:
      - { name: none, repeat: nop, cycles: 1 }
      - { name: same, repeat: nop, cycles: 1, machine: ../core.yaml }
      - { name: other, repeat: nop, cycles: 1, machine: biriscv }`,
  });
  const { cases } = readCaseFile('cases/mine.yaml', files, loadMachineDefinition('./core.yaml', files));
  expect(cases.map(({ name }) => name)).toEqual(['none', 'same']);
});

it("adds a column's name to that of its cases, and gives a case of the mean no limit", () => {
  const cases = 'columns: [{ name: wide }, {}]\ncases: [{ repeat: nop, cycles: 1, tolerance: [mean, 5%] }]';
  const files = memoryFiles({ 'mine.yaml': `${HEAD}machine: generic\nmeanTolerance: 5%\n${cases}` });
  expect(readCaseFile('mine.yaml', files).cases).toMatchObject([
    { name: 'nop, wide', tolerance: Infinity },
    { name: 'nop', tolerance: 0.05 },
  ]);
});
