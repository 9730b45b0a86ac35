// What the rebuilding has to own up to: the figures that it took from the paper, and what it assumed.
import { fixed, type Decimal } from '../../common/money.ts';
import { message, refuse } from '../../common/refusal.ts';
import type { Reading } from '../paper.ts';
import type { Assumption } from '../result.ts';
import type { Row } from './draft.ts';
import type { Origin } from './rebuilt.ts';

const badCorrection = message(
  'R9101',
  (id: string, value: string, expected: string) => `The correction of ${id} must be ${expected}, not "${value}"`,
);

/** The first few, and how many more there are. */
export function someOf(names: readonly (string | number)[], most = 6): string {
  const shown = names.slice(0, most).join('; ');
  return names.length > most ? `${shown}; and ${names.length - most} more` : shown;
}

export class Notes {
  readonly origins = new Map<Reading, Origin>();
  readonly assumptions: Assumption[] = [];
  private readonly said = new Set<string>();
  private readonly corrections: ReadonlyMap<string, string>;
  private readonly asked = new Set<string>();

  constructor(corrections: Readonly<Record<string, string>> = {}) {
    this.corrections = new Map(Object.entries(corrections));
  }

  get remarks(): string[] {
    const unused = [...this.corrections.keys()].filter((id) => !this.asked.has(id));
    return [...this.said, ...unused.map((id) => `The correction of ${id} was not used: there is no such assumption.`)];
  }

  remark(words: string): void {
    this.said.add(words);
  }

  assume(assumption: Assumption): void {
    this.assumptions.push(assumption);
  }

  given(reading: Reading | undefined, note?: string): void {
    if (reading) this.origins.set(reading, { verdict: 'given', note });
  }

  copied(reading: Reading | undefined, note: string, nearest?: Decimal, steps?: Origin['steps']): void {
    if (reading) this.origins.set(reading, { verdict: 'copied', note, nearest: nearest && fixed(nearest), steps });
  }

  /** These figures turn out not to be taken from the paper. */
  confirmable(readings: readonly (Reading | undefined)[]): void {
    for (const reading of readings) if (reading) this.origins.delete(reading);
  }

  givenRow(row: Row, note?: string): void {
    if (row.isImplied) this.copiedRow(row, '');
    else for (const reading of row.sources) this.given(reading, note);
  }

  copiedRow({ sources, isImplied, name, code }: Row, note: string, nearest?: Decimal, steps?: Origin['steps']): void {
    for (const [index, reading] of sources.entries()) {
      if (isImplied)
        this.copied(reading, `${name ?? code ?? 'An amount'} cannot be read, and is taken from this total.`);
      else this.copied(reading, note, index === 0 ? nearest : undefined, steps);
    }
  }

  /** What the auditor says in place of an assumption, if anything. */
  correction<Value>(id: string, expected: string, parse: (text: string) => Value | undefined): Value | undefined {
    this.asked.add(id);
    const text = this.corrections.get(id);
    return text === undefined ? undefined : (parse(text.trim()) ?? refuse(badCorrection(id, text, expected)));
  }

  correctedChoice<Choice extends string>(id: string, choices: readonly Choice[]): Choice | undefined {
    return this.correction(id, `one of ${choices.join(', ')}`, (text) =>
      choices.find((choice) => choice.toLowerCase() === text.toLowerCase()),
    );
  }
}
