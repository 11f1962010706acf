import { type TimingClass, timingClassNames } from '../../isa/timing-classes.ts';
import type { Operation } from './step.ts';

export type Access = 'load' | 'store';

/** An atomic counts as a store. */
export function accessOfClass(timing: TimingClass): Access | undefined {
  if (timing === 'load' || timing.startsWith('vectorLoad')) return 'load';
  return timing === 'store' || timing === 'atomic' || timing.startsWith('vectorStore') ? 'store' : undefined;
}

const accessByClass = timingClassNames.map(accessOfClass);

export function accessOf({ timingClass }: Operation): Access | undefined {
  return accessByClass[timingClass];
}
