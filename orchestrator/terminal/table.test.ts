import { expect, test } from 'vitest';
import { formatTable } from './table.ts';

test('columns line up, with numbers on the right', () => {
  const rows = [
    ['kernel', 'cycles', 'note'],
    ['sad', '12', ''],
  ];
  expect(formatTable(rows, { alignRight: [1], indent: 1 })).toEqual([' kernel  cycles  note', ' sad         12']);
});

test('a name cannot break its row, recolour the screen or reverse the text', () => {
  expect(formatTable([['a\n\x1b[31m\u202e\x9bé']])).toEqual([String.raw`a\u000a\u001b[31m\u202e\u009b` + 'é']);
});
