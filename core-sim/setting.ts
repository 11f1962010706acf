// What a setting may hold, and how people's spellings of a value are read. Machines and kernels share these rows.
import { InputError } from './input-error.ts';
import { foldName, matchName, unknownName } from './names.ts';

export type SettingValue = number | boolean | string;

/** Values by canonical name. */
export type Settings = Readonly<Record<string, SettingValue>>;

interface Described<Value> {
  readonly default: Value;
  /** One or two sentences for `rvsweep list`, the docs and editors. */
  readonly meaning: string;
}

export interface NumberSetting extends Described<number> {
  readonly type: 'integer' | 'number';
  readonly min: number;
  readonly max: number;
  readonly powerOfTwo?: boolean;
  readonly unit: string;
}

export interface SwitchSetting extends Described<boolean> {
  readonly type: 'switch';
}

export interface ChoiceSetting<Choice extends string = string> extends Described<Choice> {
  readonly type: 'choice';
  readonly choices: readonly Choice[];
}

export interface TextSetting extends Described<string> {
  readonly type: 'text';
  /** The canonical spelling of `text`. Throws an InputError that gives the cause. */
  readonly normalise: (text: string) => string;
}

export type Setting = NumberSetting | SwitchSetting | ChoiceSetting | TextSetting;

/** The values that a table of settings resolves to. */
export type ValuesOf<Table> = {
  readonly [Name in keyof Table]: Table[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Table[Name] extends { type: 'switch' }
      ? boolean
      : Table[Name] extends { type: 'text' }
        ? string
        : number;
};

/** The valid values in words, such as "a power of two from 32 to 65536". */
export function describeRange(setting: Setting): string {
  switch (setting.type) {
    case 'switch':
      return 'on or off';
    case 'choice':
      return `one of ${setting.choices.join(', ')}`;
    case 'text':
      return `text such as "${setting.default}"`;
    default: {
      const kind = setting.powerOfTwo ? 'a power of two' : setting.type === 'integer' ? 'a whole number' : 'a number';
      return `${kind} from ${setting.min} to ${setting.max}`;
    }
  }
}

const NUMBER = /^[+-]?(\d+\.?\d*(e[+-]?\d+)?|\.\d+(e[+-]?\d+)?)$|^(0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;

/** Reads a number, or text that holds one: decimal, exponent, hex, octal or binary, with `_` between digits. */
export function readNumber(written: unknown): number | undefined {
  if (typeof written === 'number') return Number.isFinite(written) ? written : undefined;
  if (typeof written !== 'string') return undefined;
  const digits = written.trim().replace(/(?<=[\da-f])_(?=[\da-f])/gi, '');
  return NUMBER.test(digits) ? readNumber(Number(digits)) : undefined;
}

/** Reads a number of bytes, which may end in K, KB, KiB, M, MB or MiB. All are powers of two, as is usual for caches. */
function readBytes(written: SettingValue): number | undefined {
  const [, amount, prefix] = /^(.*\d)\s*([km])(?:i?b)?$/i.exec(String(written).trim()) ?? [];
  if (prefix === undefined) return readNumber(written);
  const count = readNumber(amount);
  return count === undefined ? undefined : count * (prefix.toLowerCase() === 'k' ? 2 ** 10 : 2 ** 20);
}

const SWITCH_WORDS = new Map([
  ...['on', 'yes', 'true', '1'].map((word) => [word, true] as const),
  ...['off', 'no', 'false', '0'].map((word) => [word, false] as const),
]);

export function readSwitch(written: unknown): boolean | undefined {
  return SWITCH_WORDS.get(String(written).trim().toLowerCase());
}

function fits(value: number, { type, min, max, powerOfTwo }: NumberSetting): boolean {
  if (value < min || value > max || (type === 'integer' && !Number.isInteger(value))) return false;
  return !powerOfTwo || value === 0 || Number.isInteger(Math.log2(value));
}

function readChoice(name: string, { choices }: ChoiceSetting, written: SettingValue): string {
  const text = String(written);
  const meansNone = foldName(text) !== '0' && readSwitch(text) === false;
  const choice = matchName(text, choices) ?? (meansNone ? matchName('none', choices) : undefined);
  if (choice === undefined) throw new InputError(unknownName(name, text, choices));
  return choice;
}

/** The canonical value of what a user wrote for a setting. Throws an InputError that gives the cause. */
export function readSetting(name: string, setting: Setting, written: unknown): SettingValue {
  const expected = `${name} must be ${describeRange(setting)}`;
  if (written === null || written === undefined || written === '') throw new InputError(`${expected}, but is empty`);
  if (typeof written !== 'string' && typeof written !== 'number' && typeof written !== 'boolean') {
    throw new InputError(`${expected}, not a ${Array.isArray(written) ? 'list' : 'mapping'}`);
  }
  if (setting.type === 'choice') return readChoice(name, setting, written);
  if (setting.type === 'text') return setting.normalise(String(written).trim());

  const value =
    setting.type === 'switch' ? readSwitch(written) : (setting.unit === 'bytes' ? readBytes : readNumber)(written);
  if (value === undefined) throw new InputError(`${expected}, not "${written}"`);
  if (typeof value === 'number' && setting.type !== 'switch' && !fits(value, setting)) {
    throw new InputError(`${expected}, not ${value}`);
  }
  // Adding zero turns -0 into 0, so that equal values have equal keys.
  return typeof value === 'number' ? value + 0 : value;
}
