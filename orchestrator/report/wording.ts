// How the report and the progress display spell their figures.
import type { PointCounts } from '../../prisma/store/read-sweeps.ts';
import type { Benchmark } from '../plan/plan.ts';
import { formatCount, formatSettings } from '../terminal/format.ts';
import { printable } from '../terminal/printable.ts';

export function formatSpeedup(speedup: number): string {
  if (speedup >= 99.95) return `${formatCount(Math.round(speedup))}×`;
  return `${speedup >= 9.995 || speedup < 0.1 ? speedup.toPrecision(3) : speedup.toFixed(2)}×`;
}

export function formatDuration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  if (seconds < 100) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 100 ? `${minutes} min` : `${(minutes / 60).toFixed(1)} h`;
}

/** Such as "gemm n=64". */
export function benchmarkName({ kernel, with: settings }: Omit<Benchmark, 'variants'>): string {
  return `${kernel} ${formatSettings(settings)}`.trimEnd();
}

/** Such as "40 simulated, 8 reused, 2 skipped". */
export function formatOutcomes({ done, reused, skipped, failed, pending }: PointCounts): string {
  const others = Object.entries({ reused, skipped, failed, pending }).filter(([, count]) => count > 0);
  return [['simulated', done - reused] as const, ...others]
    .map(([what, count]) => `${formatCount(count)} ${what}`)
    .join(', ');
}

/** Text for one line, cut in the middle if it is longer than `width`: names often differ only at their ends. */
export function shorten(text: string, width: number): string {
  const characters = Array.from(printable(text));
  if (characters.length <= width) return characters.join('');
  const tail = Math.floor((width - 1) / 2);
  return `${characters.slice(0, width - 1 - tail).join('')}…${characters.slice(characters.length - tail).join('')}`;
}

/** `text` after `label`, broken at spaces into at most `most` lines of `width`. The last is shortened if need be. */
export function paragraph(label: string, text: string, width: number, most: number): string[] {
  const room = width - label.length;
  const lines: string[] = [];
  let rest = printable(text);
  while (rest.length > room && lines.length < most - 1) {
    const end = rest.lastIndexOf(' ', room);
    if (end <= 0) break;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end + 1);
  }
  return [...lines, shorten(rest, room)].map((line, index) => (index === 0 ? label : ' '.repeat(label.length)) + line);
}
