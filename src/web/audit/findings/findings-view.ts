// An audit's result: the findings first, each a click away from its place on the paper.
import { h, type ComponentChild, type JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { MarkedPapers } from '../../../audit/outputs/marked-paper.ts';
import { MEANINGS, VERDICTS, conclusionOf, countsOf } from '../../../audit/outputs/summary.ts';
import '../../../audit/outputs/verdicts.css';
import type { Assumption, AuditResult, Corrections, Finding, PaperText, Place } from '../../../audit/result.ts';
import { withCommas } from '../../../common/text.ts';
import { CorrectionForm } from './correction-form.ts';
import { FigureDetail } from './figure-detail.ts';
import { LongList } from './long-list.ts';
import { PaperPane } from './paper-pane.ts';

interface Props {
  readonly result: AuditResult;
  readonly papers: readonly PaperText[];
  readonly corrections: Corrections;
  readonly setCorrections: (corrections: Corrections) => void;
  /** The buttons that save the findings and use the rebuilt company. */
  readonly actions: ComponentChild;
}

const isAt = (a: Omit<Place, 'width'>, b: Omit<Place, 'width'>): boolean =>
  a.file === b.file && a.page === b.page && a.line === b.line && a.column === b.column;

function Legend({ result }: Pick<Props, 'result'>): JSX.Element {
  const counts = useMemo(() => countsOf(result), [result]);
  const entries = VERDICTS.map((verdict) =>
    h(
      'li',
      { title: MEANINGS[verdict] },
      `${withCommas(counts[verdict])} `,
      h('span', { class: `verdict ${verdict}` }, verdict),
    ),
  );
  return h('ul', { class: 'legend', 'aria-label': 'Figures by verdict' }, entries);
}

function Assumptions({ result: { assumptions }, corrections, setCorrections }: Props): JSX.Element {
  const draw = ({ id, words, value, choices }: Assumption): ComponentChild => {
    const correct = (given: string): void =>
      setCorrections({ ...corrections, assumptions: { ...corrections.assumptions, [id]: given } });
    return [
      words,
      value !== undefined && h(CorrectionForm, { key: `${id} ${value}`, label: 'Take it as', value, choices, correct }),
    ];
  };
  return h(
    'details',
    null,
    h('summary', null, `What was assumed (${withCommas(assumptions.length)})`),
    h(LongList<Assumption>, { label: 'Assumptions', items: assumptions, draw }),
  );
}

export function FindingsView(props: Props): JSX.Element {
  const { result, papers, corrections, setCorrections, actions } = props;
  const { figures, findings, remarks } = result;
  const marked = useMemo(() => new MarkedPapers(papers, figures), [papers, figures]);
  // A place, and not an index, so that it is the same figure after the audit has run again.
  const [place, setPlace] = useState<Place>();
  const atPlace = place ? figures.findIndex((figure) => isAt(figure.place, place)) : -1;
  const chosen = atPlace >= 0 ? atPlace : (findings[0]?.figure ?? 0);
  const choose = (figure: number): void => setPlace(figures[figure]?.place);

  const correct = ({ file, page, line, column }: Place, value: string): void => {
    const at = { file, page, line, column };
    choose(chosen);
    const others = (corrections.figures ?? []).filter((other) => !isAt(other, at));
    setCorrections({ ...corrections, figures: [...others, { ...at, value }] });
  };
  const isCorrected = (at: Place): boolean => corrections.figures?.some((other) => isAt(other, at)) ?? false;
  // On a narrow screen the paper is below the findings.
  const evidence = useRef<HTMLDivElement>(null);
  const show = (figure: number): void => {
    choose(figure);
    evidence.current?.scrollIntoView({ block: 'nearest' });
  };
  const drawFinding = ({ figure, words, follows }: Finding): JSX.Element => {
    const isCurrent = figure === chosen || follows.includes(chosen);
    const verdict = figures[figure]?.verdict ?? '';
    return h(
      'button',
      { type: 'button', 'aria-current': isCurrent, onClick: () => show(figure) },
      h('span', { class: `verdict ${verdict}` }, verdict),
      ` ${words}`,
    );
  };
  const notes = [...result.corrections.map((words) => `Corrected: ${words}`), ...remarks];
  return h(
    'div',
    { class: 'findings' },
    h('div', { class: 'row' }, h('b', { role: 'status' }, conclusionOf(result)), h(Legend, { result }), actions),
    h(
      'div',
      { class: 'findings-and-paper' },
      h(
        'div',
        { class: 'finding-list', tabIndex: 0, role: 'group', 'aria-label': 'Findings and remarks' },
        findings.length > 0 && h(LongList<Finding>, { label: 'Findings', items: findings, draw: drawFinding }),
        notes.length > 0 &&
          h(
            'ul',
            { class: 'remarks' },
            notes.map((words) => h('li', null, words)),
          ),
      ),
      h(
        'div',
        { ref: evidence },
        h(PaperPane, { papers: marked, figures, chosen, isCorrected, choose }),
        h(FigureDetail, { result, chosen, choose, correct }),
      ),
    ),
    result.assumptions.length > 0 && h(Assumptions, props),
  );
}
