import { expect, test } from 'vitest';
import { readSetting } from '../setting.ts';
import { compileCondition, type Vocabulary } from './condition.ts';
import { ExpressionError } from './expression.ts';

const design = { lanes: 4, area: 312.5, dualIssue: true, predictor: 'none' };
const described = { meaning: '', default: 'none' };

const vocabulary: Vocabulary<typeof design> = {
  noun: 'parameter',
  quantities: {
    lanes: { type: 'number', of: ({ lanes }) => lanes },
    area: { type: 'number', of: ({ area }) => area },
    dualIssue: {
      type: 'switch',
      of: ({ dualIssue }) => dualIssue,
      readValue: (word) => readSetting('dualIssue', { ...described, type: 'switch', default: false }, word),
    },
    predictor: {
      type: 'text',
      of: ({ predictor }) => predictor,
      readValue: (word) =>
        readSetting('predictor', { ...described, type: 'choice', choices: ['none', 'gshare'] }, word),
    },
  },
};

test.each([
  ['lanes * 2 <= 8', true],
  ['lanes / 8 == 0.5', true],
  ['area < 312.5 or lanes % 3 != 1', false],
  ['2 ** lanes == 1 << 4 && -lanes > -0x5', true],
  ['max(1, lanes, 3) == 4 and log2(lanes) == 2', true],
  ['dual_issue', true],
  ['not DUALISSUE', false],
  ['dualIssue == on && dualIssue != "no" && dualIssue == 1', true],
  ['(lanes > 8) == false', true],
  ['lanes + dualIssue == 5', true],
  ['predictor == none', true],
  ["'GShare' == predictor", false],
  ['gshare != predictor', true],
  ['lanes <= (dualIssue ? 2 : 8)', false],
])('%s is %s', (text, holds) => {
  expect(compileCondition(text, vocabulary)(design)).toBe(holds);
});

test.each([
  ['1 < lane', 4, 'did you mean "lanes"?'],
  ['predicter == none', 0, 'did you mean "predictor"?'],
  ['predictor == gshar', 13, 'did you mean "gshare"?'],
  ['lanes * 2', 6, 'expected a condition, not a number'],
  ['lanes == "4"', 6, 'cannot compare a number with text'],
  ['predictor < 2', 0, 'text can only be compared'],
  ['2 ^ lanes > 4', 2, 'write "**" for a power'],
  ['(lanes > 1) & dualIssue', 12, 'write "and"'],
  ['log2(1, 2) > 0', 0, 'takes one argument'],
  ['(dualIssue ? 1 : "a") == 1', 11, 'one branch is a number'],
  ['constructor == 1', 0, 'unknown parameter'],
  ['eval("1") == 1', 0, 'unknown function'],
])('%s is refused at offset %i', (text, offset, message) => {
  const compile = () => compileCondition(text, vocabulary);
  expect(compile).toThrow(ExpressionError);
  expect(compile).toThrow(expect.objectContaining({ offset, message: expect.stringContaining(message) }));
});
