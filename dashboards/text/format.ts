import type { BenchmarkName, Settings, SettingValue } from '../../orchestrator/api/schemas/common.ts';
import type { Axis } from '../../orchestrator/api/schemas/sweeps.ts';

const whole = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 0 });
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
const threeDigits = new Intl.NumberFormat('en-GB', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
const list = new Intl.ListFormat('en-GB');
const moment = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function formatCount(count: number): string {
  return whole.format(count);
}

/** Such as "1.36M". */
export function formatCompact(count: number): string {
  return compact.format(count);
}

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatSpeedup(speedup: number): string {
  if (speedup >= 99.95) return `${formatCount(speedup)}×`;
  return `${speedup >= 0.1 && speedup < 1 ? speedup.toFixed(2) : threeDigits.format(speedup)}×`;
}

const PREFIXES = ['p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];

/** Such as "4.43 µJ". */
export function formatMeasure(amount: number, unit: string): string {
  const [digits, exponent] = amount.toExponential(2).split('e').map(Number);
  const position = Math.min(Math.max(Math.floor(exponent / 3) + PREFIXES.indexOf(''), 0), PREFIXES.length - 1);
  return `${threeDigits.format(digits * 10 ** (exponent - 3 * (position - PREFIXES.indexOf(''))))} ${PREFIXES[position]}${unit}`;
}

export function formatShare(share: number): string {
  return share > 0 && share < 0.0005 ? '<0.1%' : `${(share * 100).toFixed(1)}%`;
}

export function formatValue(value: SettingValue): string {
  return typeof value === 'boolean' ? (value ? 'on' : 'off') : String(value);
}

export function formatSettings(settings: Settings): string {
  return Object.entries(settings)
    .map(([name, value]) => `${name}=${formatValue(value)}`)
    .join(' ');
}

export function formatList(items: readonly string[]): string {
  return list.format(items);
}

export function formatMoment(iso: string): string {
  return moment.format(new Date(iso));
}

export function formatDuration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  if (seconds < 60) return seconds < 1 ? 'under 1 s' : `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function benchmarkName({ kernel, with: settings }: BenchmarkName): string {
  return `${kernel} ${formatSettings(settings)}`.trimEnd();
}

/** A unit that only repeats the name, as for lanes, is left out. */
export function axisTitle({ name, unit }: Pick<Axis, 'name' | 'unit'>): string {
  return unit && !name.toLowerCase().includes(unit) ? `${name} (${unit})` : name;
}
