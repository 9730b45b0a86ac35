import { decimal } from '../common/money.ts';
import type { Message } from '../common/refusal.ts';
import { JobError, readingFile } from './job-error.ts';
import { checkLimit } from './limits.ts';
import * as messages from './messages.ts';
import { textOf, type InputFile } from './text-file.ts';

/** A double keeps fifteen digits for certain. */
const TOKENS = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}[\]]|\d[\d.]{15,}/g;

const lineAt = (text: string, position: number): string => `line ${text.slice(0, position).split('\n').length}`;

/** Finds what JSON.parse would pass over in silence: a field given twice, a number that it would round. */
function scan(text: string, fail: (position: number, reason: Message) => never): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: name, 2: colon, index } of text.matchAll(TOKENS)) {
    if (token === '{' || token === '[') checkLimit('levels of nesting', open.push(new Set()));
    else if (token === '}' || token === ']') open.pop();
    else if (name === undefined) {
      if (/^\d+(\.\d+)?$/.test(token) && !decimal(token).equals(Number(token))) fail(index, messages.inexactNumber());
    } else if (colon) {
      if (open.at(-1)?.has(name)) fail(index, messages.fieldTwice(name));
      open.at(-1)?.add(name);
    }
  }
}

export function parseJson({ name, bytes }: InputFile): unknown {
  const text = readingFile(name, () => textOf(bytes));
  const fail = (position: number | undefined, reason: Message): never => {
    throw new JobError([{ file: name, place: position === undefined ? undefined : lineAt(text, position), reason }]);
  };
  readingFile(name, () => scan(text, fail));
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error as SyntaxError).message;
    const position = /position (\d+)/.exec(cause)?.[1];
    return fail(
      position === undefined ? undefined : Number(position),
      messages.notJson(cause.replace(/\s+/g, ' ').replace(/ in JSON at.*/, '')),
    );
  }
}
