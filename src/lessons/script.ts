// The key script: a line for each thing that the clerk does, and a caption before each step.
import type { Moment } from '../common/dates.ts';
import { Refusal, refuse } from '../common/refusal.ts';
import { plainQuotes } from '../common/text.ts';
import { NAMED_KEYS, isNamedKey, type Key } from '../machine/keyboard.ts';
import { read } from '../records/read.ts';
import { moment, oneOf, whole } from '../records/values.ts';
import { JobError, readingFile } from '../input/job-error.ts';
import { checkLimit } from '../input/limits.ts';
import { FIRST_SAMPLE, SAMPLES, type Sample } from '../jobs/samples.ts';
import { textOf, type InputFile } from '../input/text-file.ts';
import * as messages from './messages.ts';

const SCRIPT_FORMAT = 'datamaster-keys/1';

export type Action =
  | { readonly do: 'key'; readonly key: Key }
  | { readonly do: 'clock'; readonly at: Moment }
  | { readonly do: 'insert'; readonly drive: 1 | 2; readonly name: string }
  | { readonly do: 'eject'; readonly drive: 1 | 2 }
  | { readonly do: 'jam'; readonly sheet: number }
  | { readonly do: 'clear' }
  | { readonly do: 'expect' | 'point'; readonly on: 'screen' | 'paper'; readonly text: string };

export interface Step {
  readonly caption: string;
  /** `line` is where the script has it. */
  readonly actions: readonly (Action & { readonly line?: number })[];
}

export const PAPERS = ['cards', 'run-sheet'] as const;
export type Paper = (typeof PAPERS)[number];

/** What makes a script an exercise. Its steps are then one way to do the task, and their captions are the hints. */
export interface Assignment {
  readonly task?: string;
  /** Its paragraphs. */
  readonly memo?: readonly string[];
  /** What else the learner is handed. It is drawn from what the steps key. */
  readonly paperwork?: readonly Paper[];
  /** So many steps only prepare the diskette, and are done before the learner sits down. */
  readonly begin?: number;
}

export interface Script extends Assignment {
  readonly title: string;
  readonly sample: Sample;
  readonly clock: Moment;
  /** A packed ImageDisk file, which goes in drive 2 in place of the sample's. */
  readonly diskette?: string;
  readonly steps: readonly Step[];
}

const ALIASES: Readonly<Record<string, Key>> = { Tab: 'FieldAdvance', Space: ' ', Less: '<' };
const KEYS_BY_NAME = new Map(
  [...NAMED_KEYS.map((key) => [key, key] as const), ...Object.entries(ALIASES)].map(([name, key]) => [
    name.toLowerCase(),
    key,
  ]),
);

const keysIn = (text: string): Key[] =>
  Array.from(plainQuotes(text.normalize()).matchAll(/<([^<>]*)>?|./gu), ([token, name]) =>
    name === undefined
      ? token
      : ((token.endsWith('>') ? KEYS_BY_NAME.get(name.replaceAll(' ', '').toLowerCase()) : undefined) ??
        refuse(messages.unknownKey(token))),
  );

const drive = (text: string): 1 | 2 => read(whole('The drive', 1, 2), text) as 1 | 2;
const firstWord = (text: string): [string, string] => {
  const [, word = '', rest = ''] = /^(\S*)\s*(.*)/.exec(text) ?? [];
  return [word.toLowerCase(), rest];
};

function looking(verb: 'expect' | 'point', rest: string): Action[] {
  const [on, text] = firstWord(rest);
  return (on === 'screen' || on === 'paper') && text !== ''
    ? [{ do: verb, on, text: plainQuotes(text) }]
    : refuse(messages.badLine(`${verb} screen TEXT, or ${verb} paper TEXT`));
}

const ACTIONS: Readonly<Record<string, (rest: string) => Action[]>> = {
  keys: (rest) => keysIn(rest).map((key) => ({ do: 'key', key })),
  clock: (rest) => [{ do: 'clock', at: read(moment('The time'), rest) }],
  insert: (rest) => [{ do: 'insert', drive: drive(firstWord(rest)[0]), name: plainQuotes(firstWord(rest)[1]) }],
  eject: (rest) => [{ do: 'eject', drive: drive(rest) }],
  jam: (rest) => [{ do: 'jam', sheet: read(whole('The sheet', 1, 999), rest) }],
  clear: () => [{ do: 'clear' }],
  expect: (rest) => looking('expect', rest),
  point: (rest) => looking('point', rest),
};
const WORDS = [
  'title',
  'sample',
  'diskette',
  'say',
  ...Object.keys(ACTIONS),
  'task',
  'memo',
  'paperwork',
  'begin',
].join(', ');

const paperNamed = (name: string): Paper =>
  PAPERS.find((paper) => paper === name.toLowerCase()) ??
  refuse(messages.badLine(`paperwork ${PAPERS.join(' ')}, or one of the two`));

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
const isSaid = (line: string): boolean => !/^\s*(#|$)/.test(line);

export function readScript({ name, bytes }: InputFile): Script {
  const lines = readingFile(name, () => (checkLimit('bytes in a key script', bytes.length), textOf(bytes))).split('\n');
  const steps: { caption: string; actions: Step['actions'][number][] }[] = [];
  const script: { title: string; sample: Sample; clock?: Moment; diskette?: string } & {
    -readonly [Part in keyof Assignment]: Assignment[Part];
  } = { title: name, sample: FIRST_SAMPLE };

  const take = (text: string, line: number): void => {
    const [word, rest] = firstWord(text);
    if (word === SCRIPT_FORMAT) return;
    if (word === 'title') script.title = rest;
    else if (word === 'sample') script.sample = sampleNamed(rest);
    else if (word === 'diskette') script.diskette = (script.diskette ?? '') + rest;
    else if (word === 'task') script.task = oneLine(`${script.task ?? ''} ${rest}`);
    else if (word === 'memo') script.memo = [...(script.memo ?? []), rest];
    else if (word === 'paperwork') script.paperwork = rest.split(/[\s,]+/).map(paperNamed);
    else if (word === 'begin') script.begin = steps.length;
    else if (word === 'say') steps.push({ caption: rest, actions: [] });
    else if (word === 'clock' && steps.length === 0) script.clock = read(moment('The time'), rest);
    else {
      const actions =
        (Object.hasOwn(ACTIONS, word) ? ACTIONS[word] : undefined)?.(rest) ?? refuse(messages.unknownWord(WORDS));
      if (steps.length === (script.begin ?? 0)) steps.push({ caption: '', actions: [] });
      for (const action of actions) steps.at(-1)?.actions.push({ ...action, line });
    }
  };
  if (lines.find(isSaid)?.trim().toLowerCase() !== SCRIPT_FORMAT)
    throw new JobError([{ file: name, reason: messages.notAScript(SCRIPT_FORMAT) }]);
  lines.forEach((line, index) => {
    try {
      if (isSaid(line)) take(line.trim(), index + 1);
    } catch (error) {
      throw error instanceof Refusal
        ? new JobError([{ file: name, place: `line ${index + 1}`, value: line, reason: error.reason }])
        : error;
    }
  });
  return { ...script, clock: script.clock ?? script.sample.clock, steps };
}

export function sampleNamed(id: string): Sample {
  const known = read(
    oneOf(
      'The sample',
      SAMPLES.map((sample) => sample.id),
    ),
    id,
  );
  return SAMPLES.find((sample) => sample.id === known) ?? FIRST_SAMPLE;
}

const keyText = (key: Key): string =>
  key === 'FieldAdvance' ? '<Tab>' : key === '<' ? '<Less>' : isNamedKey(key) ? `<${key}>` : key;

/** A screen's keys share a line. Blanks at a line's ends are spelled out, since editors drop them. */
function actionLines(actions: readonly Action[]): string[] {
  const lines: string[] = [];
  let keying = false;
  for (const action of actions) {
    if (action.do === 'key') lines.push(`${keying ? (lines.pop() ?? '') : 'keys '}${keyText(action.key)}`);
    else
      lines.push(
        [
          action.do,
          ...Object.entries(action).flatMap(([field, value]) =>
            field === 'do' || field === 'line' ? [] : [String(value)],
          ),
        ].join(' '),
      );
    keying = action.do === 'key' && action.key !== 'Enter';
  }
  return lines.map((line) => line.replace(/(?<=^keys )\s|\s$/g, '<Space>'));
}

const assignmentLines = ({ task, memo = [], paperwork = [] }: Assignment): string[] => [
  ...(task ? [`task ${oneLine(task)}`] : []),
  ...memo.map((paragraph) => `memo ${oneLine(paragraph)}`),
  ...(paperwork.length > 0 ? [`paperwork ${paperwork.join(' ')}`] : []),
];

export function scriptText({ title, sample, clock, diskette = '', steps, ...assignment }: Script): string {
  const head = [
    SCRIPT_FORMAT,
    `title ${oneLine(title)}`,
    `sample ${sample.id}`,
    `clock ${clock}`,
    ...assignmentLines(assignment),
  ];
  const body = steps.flatMap(({ caption, actions }, index) => [
    ...(index === assignment.begin ? ['', 'begin'] : []),
    '',
    `say ${oneLine(caption)}`.trimEnd(),
    ...actionLines(actions),
  ]);
  const image = diskette.match(/.{1,100}/g)?.map((piece) => `diskette ${piece}`) ?? [];
  return `${[...head, ...body, ...(image.length > 0 ? ['', '# A copy of the diskette that the script starts with.', ...image] : [])].join('\n')}\n`;
}
