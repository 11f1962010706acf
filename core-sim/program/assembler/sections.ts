import { Mistake } from './mistakes.ts';
import { Section, type SectionKind } from './section.ts';

const KINDS_BY_NAME: readonly (readonly [RegExp, SectionKind])[] = [
  [/^\.(text|init|fini)(\.|$)/, 'code'],
  [/^\.(s?rodata|rdata)(\.|$)/, 'constants'],
  [/^\.[st]?bss(\.|$)/, 'zeroed'],
  [/^\.(debug|note|comment|eh_frame|stab|llvm)/, 'notes'],
];

function kindOf(name: string, flags = ''): SectionKind {
  const usual = KINDS_BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  if (flags.includes('w')) return usual === 'zeroed' ? usual : 'data';
  if (flags.includes('x')) return 'code';
  return usual ?? (flags.includes('a') ? 'constants' : 'data');
}

/** The program's sections, and which of them statements now go to. */
export class Sections {
  private readonly byName = new Map<string, Section>();
  private choice = { current: this.named('.text'), previous: this.named('.text') };
  private readonly pushed: (typeof this.choice)[] = [];

  get current(): Section {
    return this.choice.current;
  }

  all(): Section[] {
    return [...this.byName.values()];
  }

  /** Only the first mention of a section decides its kind. */
  named(name: string, flags?: string): Section {
    let section = this.byName.get(name);
    if (!section) this.byName.set(name, (section = new Section(name, kindOf(name, flags))));
    return section;
  }

  enter(section: Section): void {
    this.choice = { current: section, previous: this.current };
  }

  enterPrevious(): void {
    this.enter(this.choice.previous);
  }

  push(section: Section): void {
    this.pushed.push(this.choice);
    this.enter(section);
  }

  pop(): void {
    const choice = this.pushed.pop();
    if (!choice) throw new Mistake('this .popsection has no .pushsection');
    this.choice = choice;
  }
}
