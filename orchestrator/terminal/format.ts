import type { Settings, SettingValue } from '../../core-sim/setting.ts';

/** A whole number with commas. Intl would do it, but takes longer to start than a small simulation runs. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A count with its noun, such as "1 design" or "1,024 designs". */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "12.5%". */
export function formatShare(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)}%`;
}

/** A value as a sweep file spells it. */
export function formatValue(value: SettingValue): string {
  if (typeof value !== 'boolean') return String(value);
  return value ? 'on' : 'off';
}

/** Such as "dualIssue=on vlen=256". */
export function formatSettings(settings: Settings): string {
  return Object.entries(settings)
    .map(([name, value]) => `${name}=${formatValue(value)}`)
    .join(' ');
}
