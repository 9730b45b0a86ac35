// How a dropped sheet was understood, with the means to say otherwise.
import { Fragment, h, type JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageLine, type Message } from '../../common/refusal.ts';
import { counted } from '../../common/text.ts';
import { hostNow } from '../../common/dates.ts';
import { JobError, type Problem } from '../../input/job-error.ts';
import type { InputFile } from '../../input/text-file.ts';
import { baseName, mappingFile, type Mapping } from '../../sheets/mapping.ts';
import type { SheetSummary } from '../../sheets/summary.ts';
import { inBackground } from '../audit/background.ts';
import type { Company } from '../audit/chores.ts';
import { download } from '../user-files.ts';
import { MappingSettings } from './mapping-settings.ts';
import { TableView } from './table-view.ts';
import './sheet-view.css';

export interface SheetViewProps {
  readonly file: InputFile;
  /** The inputs that are applied ahead of it, and their mappings. */
  readonly before: readonly InputFile[];
  readonly mappings?: readonly Mapping[];
  /** Absent for a new company. */
  readonly company?: Company;
  readonly mapping: Mapping;
  readonly onChange: (mapping: Mapping) => void;
}

/** More than these would stall the page. They can all be saved. */
const MOST_PROBLEMS = 500;

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** Tells whether a list that is made anew for each drawing still holds the same files. */
function identityOf(subject: object): number {
  if (!identities.has(subject)) identities.set(subject, ++lastIdentity);
  return identities.get(subject) ?? 0;
}

/** The last summary stays while the next is made, so that the control in use keeps the focus. */
function useSummary({ file, before, mappings, company, mapping }: SheetViewProps): {
  summary?: SheetSummary;
  isBusy: boolean;
} {
  const files = [file, ...before].map(({ bytes }) => identityOf(bytes));
  const request = JSON.stringify([files, company && identityOf(company.image), company?.password, mapping, mappings]);
  const [answer, setAnswer] = useState<{ request: string; summary: SheetSummary }>();
  useEffect(() => {
    let isWanted = true;
    const running = inBackground('sheet', { file, mapping, before, mappings, ...company, now: hostNow() });
    void running.result
      .catch((error: unknown): SheetSummary => {
        const problems = [{ file: file.name, reason: { number: 'Fault', text: String(error) } }];
        return { worksheets: [], tables: [], notices: [], problems };
      })
      .then((summary) => isWanted && setAnswer({ request, summary }));
    return () => {
      isWanted = false;
      running.cancel();
    };
  }, [request]);
  return { summary: answer?.summary, isBusy: answer?.request !== request };
}

const NoticeList = ({ notices }: { notices: readonly Message[] }): JSX.Element =>
  h(
    'ul',
    { class: 'sheet-notices' },
    notices.map((notice) =>
      h('li', { class: notice.text.startsWith('Warning') ? 'warning' : undefined }, messageLine(notice)),
    ),
  );

function Problems({ file, problems }: { file: InputFile; problems: readonly Problem[] }): JSX.Element {
  const lines = (some: readonly Problem[]): string => new JobError(some).message;
  const shown = problems
    .slice(0, MOST_PROBLEMS)
    .map((problem) => (problem.file === file.name ? { ...problem, file: '' } : problem));
  const saveAll = (): void =>
    download({ name: 'problems.txt', bytes: new TextEncoder().encode(`${lines(problems)}\n`) });
  return h(
    Fragment,
    null,
    h(
      'ul',
      { class: 'sheet-problems', 'aria-label': 'Problems', tabIndex: 0 },
      shown.map((problem) => h('li', null, lines([problem]))),
    ),
    problems.length > shown.length &&
      h('button', { type: 'button', onClick: saveAll }, `Save all ${problems.length} problems`),
  );
}

function statusOf(summary: SheetSummary | undefined, isBusy: boolean): string {
  if (isBusy || !summary) return 'Reading the sheet…';
  const { length } = summary.problems;
  return length > 0
    ? `${counted(length, 'problem')}. Nothing is entered until all are mended.`
    : 'Understood. Set the totals against your sheet.';
}

export function SheetView(props: SheetViewProps): JSX.Element {
  const { file, mapping, onChange } = props;
  const { summary, isBusy } = useSummary(props);
  const { tables = [], problems = [], notices = [], worksheets = [] } = summary ?? {};
  const kinds = [...new Set(tables.map(({ kind }) => kind))];
  // With its file and kind, a mapping leaves the job's other sheets alone.
  const own: Mapping = {
    file: baseName(file.name),
    kind: kinds.length === 1 && worksheets.length < 2 ? kinds[0] : undefined,
  };
  const changed = (changes: Mapping): Mapping =>
    JSON.parse(JSON.stringify({ ...mapping, ...own, ...changes })) as Mapping;
  const change = (changes: Mapping): void => onChange(changed(changes));
  return h(
    'section',
    { class: 'sheet-view', 'aria-label': `Sheet ${file.name}`, 'aria-busy': isBusy },
    h('h4', null, file.name),
    h(
      'p',
      { role: 'status', class: problems.length > 0 && !isBusy ? 'trouble' : undefined },
      statusOf(summary, isBusy),
    ),
    problems.length > 0 && h(Problems, { file, problems }),
    tables.map((table) =>
      h(
        Fragment,
        null,
        h(TableView, {
          table,
          onMeaning: (name, meaning) => change({ columns: { ...mapping.columns, [name]: meaning } }),
        }),
        h(NoticeList, { notices: table.notices }),
      ),
    ),
    h(NoticeList, { notices }),
    summary &&
      h(MappingSettings, {
        mapping,
        kinds,
        worksheets,
        isNeeded: problems.some(({ reason }) => /--(?!column)/.test(reason.text)),
        change,
      }),
    h(
      'div',
      { class: 'row' },
      h('button', { type: 'button', onClick: () => download(mappingFile(file.name, changed({}))) }, 'Save the mapping'),
      h(
        'button',
        { type: 'button', disabled: Object.keys(mapping).length === 0, onClick: () => onChange({}) },
        'Undo my changes',
      ),
    ),
  );
}
