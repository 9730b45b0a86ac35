// Words as OCR leaves them: split, run together, and with letters mistaken for others.

const MISTAKEN: Readonly<Record<string, string>> = { 0: 'o', 1: 'i', l: 'i', 5: 's', 8: 'b' };

/** What is left of a text without its case, blanks and signs, and with the characters that OCR confuses made one. */
export const skeleton = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, '')
    .replace(/[01l58]/g, (character) => MISTAKEN[character] ?? character);

/** The fewest edits that make `wanted` of `text`, or of some part of it. */
function edits(wanted: string, text: string, anywhere: boolean): number {
  const costs = Array.from({ length: wanted.length + 1 }, (_, length) => length);
  let best = wanted.length;
  for (let at = 0; at < text.length; at++) {
    let diagonal = costs[0] ?? 0;
    let above = (costs[0] = anywhere ? 0 : at + 1);
    for (let length = 1; length <= wanted.length; length++) {
      const left = costs[length] ?? 0;
      above = Math.min(left + 1, above + 1, diagonal + (wanted[length - 1] === text[at] ? 0 : 1));
      costs[length] = above;
      diagonal = left;
    }
    best = anywhere ? Math.min(best, above) : above;
  }
  return best;
}

/** No name or label is longer. What lies beyond is not compared, which keeps the time linear. */
const LONGEST = 60;

/** From 0 to 1, for two skeletons. */
export function likeness(a: string, b: string): number {
  if (a === b) return 1;
  const [one, other] = [a.slice(0, LONGEST), b.slice(0, LONGEST)];
  return 1 - edits(one, other, false) / Math.max(one.length, other.length);
}

/** From 0 to 1: how much of the skeleton `wanted` stands somewhere in the skeleton `text`. */
export const share = (wanted: string, text: string): number =>
  text.includes(wanted) ? 1 : 1 - edits(wanted, text, true) / wanted.length;

/** A label may have one character in four wrong. */
const NEAR = 0.75;

export const mentions = (text: string, label: string): boolean => share(skeleton(label), skeleton(text)) >= NEAR;

const MOST_REMEMBERED = 5000;

/** A report says the same few things on thousands of lines, so each answer is worked out once. */
export function remembering<Answer>(answer: (text: string) => Answer): (text: string) => Answer {
  const seen = new Map<string, Answer>();
  return (text) => {
    if (seen.has(text)) return seen.get(text) as Answer;
    if (seen.size > MOST_REMEMBERED) seen.clear();
    const found = answer(text);
    seen.set(text, found);
    return found;
  };
}

/** The labels that can stand in one position of a report. */
export class Labels<Key extends string> {
  private readonly longest: number;
  private readonly skeletons: (readonly [Key, string])[];
  private readonly anywhere = remembering((text) => this.best(skeleton(text), share));
  /** The label that the whole text is. */
  readonly of = remembering((text) =>
    this.best(skeleton(text), (label, whole) => (label.length < whole.length * NEAR ? 0 : likeness(label, whole))),
  );

  constructor(labels: Readonly<Partial<Record<Key, string>>>) {
    this.skeletons = (Object.entries(labels) as [Key, string][]).map(([key, label]) => [key, skeleton(label)]);
    this.longest = Math.max(...this.skeletons.map(([, label]) => label.length));
  }

  /** The label that stands anywhere in the text. */
  within(text: string): Key | undefined {
    // Without its numbers, one page's heading is like the next.
    return this.anywhere(text.replace(/(?<!\S)[\d/:.-]{2,}(?!\S)/g, ''));
  }

  /** The label that the words end with, and how many of them it takes. */
  ending(words: readonly { readonly text: string }[]): { key: Key; length: number } | undefined {
    let [text, nearest] = ['', 0];
    let found: { key: Key; length: number } | undefined;
    for (let length = 1; length <= Math.min(words.length, 5) && nearest < 1; length++) {
      text = `${words.at(-length)?.text ?? ''}${text}`;
      if (text.length > this.longest * 2) break;
      const key = this.of(text);
      const label = this.skeletons.find(([each]) => each === key)?.[1];
      const near = label === undefined ? 0 : likeness(label, skeleton(text));
      if (key !== undefined && near > nearest) [found, nearest] = [{ key, length }, near];
    }
    return found;
  }

  /** Of two that fit as well, the longer. */
  private best(text: string, measure: (label: string, text: string) => number): Key | undefined {
    let [nearest, length] = [NEAR, 0];
    let found: Key | undefined;
    for (const [key, label] of this.skeletons) {
      const near = text.length < label.length * NEAR ? 0 : measure(label, text);
      if (near > nearest || (near === nearest && label.length > length))
        [found, nearest, length] = [key, near, label.length];
    }
    return found;
  }
}

/** What a line says before a label, if it has the label near its start. */
export function textBefore(line: string, label: string): string | undefined {
  const [wanted, text] = [skeleton(label), line.replace(/\s+/g, ' ').slice(0, 2 * LONGEST)];
  let best: { at: number; near: number } | undefined;
  for (let at = 0; at < Math.min(text.length, LONGEST); at++) {
    const near = /\w/.test(text[at] ?? '') ? likeness(wanted, skeleton(text.slice(at)).slice(0, wanted.length)) : 0;
    if (near >= NEAR && near > (best?.near ?? 0)) best = { at, near };
  }
  // A tractor hole may stand before it.
  return (
    best &&
    text
      .slice(0, best.at)
      .replace(/^ ?(?:\S )?/, '')
      .trim()
  );
}
