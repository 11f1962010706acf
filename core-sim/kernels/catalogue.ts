import { InputError } from '../input-error.ts';
import { matchName, unknownName } from '../names.ts';
import { readSetting, type Settings, type SettingValue } from '../setting.ts';
import { gemm } from './gemm/kernel.ts';
import { byteCount, type Kernel } from './kernel.ts';
import { sad } from './sad/kernel.ts';
import { winograd } from './winograd/kernel.ts';

export const kernels: readonly Kernel[] = [gemm, sad, winograd];

const MEBIBYTE = 2 ** 20;

/** The most that a kernel's inputs and outputs may take together. */
const MOST_MEBIBYTES = 64;

function readGiven({ name: kernelName, parameters }: Kernel, given: Settings): Settings {
  const names = Object.keys(parameters);
  const read: Record<string, SettingValue> = {};
  for (const [written, value] of Object.entries(given)) {
    const name = matchName(written, names);
    if (name === undefined) throw new InputError(unknownName(`${kernelName} parameter`, written, names));
    read[name] = readSetting(name, parameters[name], value);
  }
  return read;
}

function requireDataToFit(kernel: Kernel, values: Settings): void {
  const { inputs, outputs } = kernel.layout(values);
  const arrays = [...Object.values(inputs), ...Object.values(outputs)];
  const mebibytes = arrays.reduce((sum, array) => sum + byteCount(array), 0) / MEBIBYTE;
  if (mebibytes <= MOST_MEBIBYTES) return;
  throw new InputError(
    `the data of ${kernel.name} would take ${Math.ceil(mebibytes)} MiB, and the limit is ${MOST_MEBIBYTES} MiB; choose smaller sizes`,
  );
}

/** A value for every parameter of the kernel. Throws an InputError that gives the cause. */
export function resolveKernelValues(kernel: Kernel, given: Settings): Settings {
  const read = readGiven(kernel, given);
  const valueOf = (name: string): SettingValue => {
    const parameter = kernel.parameters[name];
    return read[name] ?? (parameter.defaultsTo ? valueOf(parameter.defaultsTo) : parameter.default);
  };
  const values = Object.fromEntries(Object.keys(kernel.parameters).map((name) => [name, valueOf(name)]));
  requireDataToFit(kernel, values);
  return values;
}
