import type { Isa } from '../isa/isa-string.ts';
import type { Settings } from '../setting.ts';
import type { Kernel } from './kernel.ts';

const constantName = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])|-/g, '_').toUpperCase();

/** `inChannels: 3` sets IN_CHANNELS to 3, and `type: int8` defines TYPE_INT8. */
export function settingConstants(values: Settings): Record<string, number> {
  const parameters = Object.entries(values).map(([name, value]): [string, number] =>
    typeof value === 'string' ? [constantName(`${name}_${value}`), 1] : [constantName(name), Number(value)],
  );
  return Object.fromEntries(parameters);
}

/** What the assembly knows of a problem. */
export function kernelConstants(kernel: Kernel, values: Settings): Record<string, number> {
  return { ...settingConstants(values), ...kernel.layout(values).constants };
}

/** HAS_ZBB and so on, with which a kernel can use an extension that it does not require. */
export function extensionConstants({ extensions }: Isa): Record<string, number> {
  return Object.fromEntries([...extensions].map((extension) => [constantName(`has_${extension}`), 1]));
}
