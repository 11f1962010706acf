import { type Code, unsignedLeb, type ValueType } from './code.ts';

export interface Local {
  readonly get: Code;
  set(value: Code): Code;
  /** Sets it and gives the value too. */
  tee(value: Code): Code;
}

function localAt(position: number): Local {
  const index = unsignedLeb(position);
  return { get: [0x20, index], set: (value) => [value, 0x21, index], tee: (value) => [value, 0x22, index] };
}

/** The parameters and local variables of one function. */
export class Locals {
  readonly parameters: readonly Local[];
  /** The types of those that are not parameters. */
  readonly declared: ValueType[] = [];
  private readonly scratches: { readonly type: ValueType; readonly local: Local; isFree: boolean }[] = [];

  constructor(parameterCount: number) {
    this.parameters = Array.from({ length: parameterCount }, (_, position) => localAt(position));
  }

  declare(type: ValueType): Local {
    return localAt(this.parameters.length + this.declared.push(type) - 1);
  }

  /** A local that lasts until `freeScratches`. Few locals keep compilation quick. */
  scratch(type: ValueType): Local {
    const free = this.scratches.find((each) => each.isFree && each.type === type);
    if (free) free.isFree = false;
    else this.scratches.push({ type, local: this.declare(type), isFree: false });
    return (free ?? this.scratches[this.scratches.length - 1]).local;
  }

  freeScratches(): void {
    for (const scratch of this.scratches) scratch.isFree = true;
  }
}
