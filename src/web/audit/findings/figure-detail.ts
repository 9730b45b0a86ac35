// All that the audit knows of one figure.
import { h, type JSX } from 'preact';
import { MEANINGS, figureName, followersText } from '../../../audit/outputs/summary.ts';
import type { AuditResult, AuditedFigure, Place } from '../../../audit/result.ts';
import { CorrectionForm } from './correction-form.ts';

const MOST_FOLLOWERS = 30;

interface Props {
  readonly result: AuditResult;
  readonly chosen: number;
  readonly choose: (figure: number) => void;
  readonly correct: (place: Place, value: string) => void;
}

function inWords(figure: AuditedFigure): string {
  const calculated = figure.calculated === undefined ? '' : `, ${figure.calculated} calculated`;
  return `${figureName(figure)}: ${figure.paper} on the paper${calculated}`;
}

export function FigureDetail({ result: { figures, findings }, chosen, choose, correct }: Props): JSX.Element | null {
  const figure = figures[chosen];
  if (!figure) return null;
  const { verdict, note, place, paper } = figure;
  const finding = findings.find((each) => each.figure === chosen);
  const cause = findings.find(({ follows }) => follows.includes(chosen));
  const link = (index: number, words = inWords(figures[index] as AuditedFigure)): JSX.Element =>
    h('button', { type: 'button', class: 'link', onClick: () => choose(index) }, words);
  const { explanation = [], follows = [] } = finding ?? {};
  return h(
    'div',
    { class: 'figure-detail', role: 'group', 'aria-label': 'The chosen figure' },
    h(
      'p',
      { 'aria-live': 'polite' },
      h('span', { class: `verdict ${verdict}` }, verdict),
      ' ',
      h('b', null, finding?.words ?? inWords(figure)),
    ),
    h('p', null, note ?? MEANINGS[verdict]),
    cause && h('p', null, 'It follows from: ', link(cause.figure, cause.words)),
    explanation.length > 0 &&
      h(
        'ol',
        { 'aria-label': 'The calculation' },
        explanation.map((step) => h('li', null, step)),
      ),
    follows.length > 0 &&
      h(
        'details',
        null,
        h('summary', null, followersText(follows.length)),
        h(
          'ul',
          null,
          follows.slice(0, MOST_FOLLOWERS).map((index) => h('li', null, link(index))),
        ),
        follows.length > MOST_FOLLOWERS && h('p', null, 'The saved figures.csv has them all.'),
      ),
    h(CorrectionForm, {
      key: `${chosen} ${paper}`,
      label: 'If it was misread, the paper says',
      value: paper,
      correct: (value: string) => correct(place, value),
    }),
  );
}
