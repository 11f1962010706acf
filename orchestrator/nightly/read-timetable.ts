import { defaultRepeatStrategy } from 'bullmq';
import { InputError } from '../../core-sim/input-error.ts';
import { unknownName } from '../../core-sim/names.ts';
import { causeOf } from '../../prisma/service-error.ts';
import type { Timetable } from '../../workers/queue/backend.ts';

function readTimeZone(written: string): string {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: written.trim() }).resolvedOptions().timeZone;
  } catch {
    throw new InputError(unknownName('time zone', written, ['UTC', ...Intl.supportedValuesOf('timeZone')]));
  }
}

/** Throws an InputError unless the cron pattern has a next time in the zone. */
export function readTimetable(cron: string, timeZone = 'UTC'): Timetable {
  function refuse(cause: string): never {
    throw new InputError(`--schedule takes a cron pattern such as "0 2 * * *" (02:00 daily), not "${cron}": ${cause}`);
  }
  const fields = cron.trim().split(/\s+/);
  const timetable = { pattern: fields.join(' '), tz: readTimeZone(timeZone) };
  // The parser would fill in missing fields, and so run "0 2" every minute of some days.
  if (![5, 6].includes(fields.length) && !/^@\w+$/.test(timetable.pattern)) {
    refuse('it needs a minute, an hour, a day, a month and a weekday');
  }
  let next: number | undefined;
  try {
    next = defaultRepeatStrategy(Date.now(), timetable);
  } catch (error) {
    refuse(causeOf(error));
  }
  return next === undefined ? refuse('that time never comes') : timetable;
}
