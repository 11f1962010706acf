import { expect, test } from 'vitest';
import { toCsv } from './csv.ts';

test('text is quoted where it must be, and never starts a formula', () => {
  const rows = [
    ['=1+1', -2, undefined],
    ['a,"b"\nc', 0.5, true],
  ];
  expect(toCsv({ header: ['a;b', 'c', 'd'], rows })).toBe(`"a;b",c,d\n'=1+1,-2,\n"a,""b""\nc",0.5,true\n`);
});
