import { describe, expect, it } from 'vitest';
import { memoryFiles } from '../../tests/support/memory-files.ts';
import { defaultCosts, loadCosts } from './load-costs.ts';

const load = (text: string) => loadCosts('mine.yaml', memoryFiles({ 'mine.yaml': text }));

describe('a file of costs', () => {
  it('replaces the coefficients that it gives, and keeps the rest', () => {
    const costs = load(`
basis: measured
source: our library
area: { register_bit: 3, sramBit: { value: 0.2, basis: published } }
parts:
  dot: { area: 2100, per: [lanes, beats_per_tick], energy: { vectorMultiply: 1.5 } }`);
    const { area, energy, parts } = defaultCosts();
    const provenance = { basis: 'measured', source: 'our library' };
    expect(costs).toEqual({
      name: 'mine',
      area: {
        ...area,
        registerBit: { value: 3, ...provenance },
        sramBit: { ...provenance, value: 0.2, basis: 'published' },
      },
      energy,
      parts: {
        ...parts,
        dot: { area: 2100, per: ['lanes', 'beatsPerTick'], energy: { vectorMultiply: 1.5 }, ...provenance },
      },
    });
  });

  it.each([
    ['', '1:1: the file is empty'],
    ['- 1', '1:1: a file of costs must be a mapping'],
    ['aera: {}', '1:1: unknown key "aera"; did you mean "area"?'],
    ['area:\n  sramBits: 1', '2:3: unknown area coefficient "sramBits"; did you mean "sramBit"?'],
    ['area: { sramBit: 1 }', '1:18: sramBit needs a basis'],
    ['area: { sramBit: { basis: assumed } }', '1:18: sramBit needs a value'],
    ['area: { sramBit: { value: 1, basis: guessed } }', '1:37: unknown basis "guessed"'],
    ['basis: hoped\narea: { sramBit: 1 }', '1:8: unknown basis "hoped"'],
    ['basis: assumed\nenergy: { redirect: -1 }', '2:21: redirect must be a number from 0'],
    ['basis: assumed\nenergy: { redirect: 3 pJ }', '2:21: redirect must be a number from 0'],
    ['basis: assumed\nenergy: { sramSizeExponent: 500 }', '2:29: sramSizeExponent must be a number from 0 to 2'],
    ['basis: assumed\nparts: { a: { area: 1, per: isa } }', '2:29: per takes parameters that count something'],
    ['basis: assumed\nparts: { a: { energy: { redirect: 1 } } }', '2:25: unknown counter "redirect"'],
    ['basis: assumed\nparts: { a: { area: 1, extension: xbirisc } }', '2:35: unknown extension "xbirisc"'],
    ['basis: assumed\nparts: { a: { per: lanes } }', '2:13: the part a needs an area or an energy'],
  ])('places the one mistake in %j', (text, message) => {
    expect(() => load(text)).toThrow(`mine.yaml:${message}`);
    expect(() => load(text)).toThrow(/^[^\n]*$/);
  });
});
