import { expect, test } from 'vitest';
import { readTimetable } from './read-timetable.ts';

test('spacing and case do not make another timetable, and the zone is UTC by default', () => {
  expect(readTimetable(' 0  2 * * * ', 'europe/london')).toEqual({ pattern: '0 2 * * *', tz: 'Europe/London' });
  expect(readTimetable('@daily')).toEqual({ pattern: '@daily', tz: 'UTC' });
});

test.each([
  ['0 2', 'UTC', 'it needs a minute, an hour'],
  ['', 'UTC', 'it needs a minute, an hour'],
  ['0 25 * * *', 'UTC', 'expected range 0-23'],
  ['0 2 31 2 *', 'UTC', '--schedule takes a cron pattern'],
  ['0 2 * * *', 'Europe/Londn', 'did you mean "Europe/London"?'],
])('%j in %s is refused', (cron, zone, message) => {
  expect(() => readTimetable(cron, zone)).toThrow(message);
});
