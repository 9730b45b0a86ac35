// The auditor's working paper: one file, with no script and nothing to fetch.
import { counted, withCommas } from '../../common/text.ts';
import type { AuditResult, AuditedFigure, Finding, PaperText } from '../result.ts';
import pageStyle from './findings.css?raw';
import { MarkedPapers } from './marked-paper.ts';
import { Markup, markup } from './markup.ts';
import { MEANINGS, VERDICTS, conclusionOf, countsOf, figureName, followersText, placeText } from './summary.ts';
import verdictStyle from './verdicts.css?raw';

export interface Provenance {
  readonly version: string;
  readonly inputs: readonly { readonly name: string; readonly role: string; readonly sha256: string }[];
}

/** A year of paper that follows no table has a finding for every tax. Past these, each gets a row and no picture. */
const MOST_SHOWN = 500;
const MOST_FOLLOWERS = 12;
const [LINES_ABOVE, LINES_BELOW] = [4, 5];

const LIMITS_OF_PROOF = [
  'A figure that agrees follows from the inputs and the rules. That does not show that the hours were worked, that the rates were authorised, or that the checks were cashed.',
  'A rule that was fitted to the paper shows that the paper is consistent, and not that the rule was the right one for that employee.',
  'What is not on the paper, or was lost in scanning it, has not been examined.',
];

const section = (title: string, ...content: Markup[]): Markup => markup`<h2>${title}</h2>\n${content}\n`;
const items = (lines: readonly string[]): Markup[] => lines.map((line) => markup`<li>${line}</li>\n`);
const listSection = (title: string, lines: readonly string[]): Markup | false =>
  lines.length > 0 && section(title, markup`<ul>${items(lines)}</ul>`);

function table(headings: readonly string[], rows: readonly (readonly (Markup | string)[])[]): Markup {
  const head = headings.map((heading) => markup`<th>${heading}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table>`;
}

class FindingsWriter {
  private readonly papers: MarkedPapers;

  constructor(
    papers: readonly PaperText[],
    private readonly figures: readonly AuditedFigure[],
  ) {
    this.papers = new MarkedPapers(papers, figures);
  }

  all(findings: readonly Finding[]): Markup {
    const rest = findings.slice(MOST_SHOWN).map(({ figure, words }, index) => {
      const { place, note = '' } = this.figure(figure);
      return [String(MOST_SHOWN + index + 1), words, note, placeText(place)];
    });
    const others = markup`<p>The other ${counted(rest.length, 'finding')}, without the paper:</p>
${table(['No.', 'Finding', 'Note', 'Place'], rest)}`;
    const shown = findings.slice(0, MOST_SHOWN).map((finding, index) => this.article(finding, index + 1));
    return markup`${shown}${rest.length > 0 && others}`;
  }

  private figure(index: number): AuditedFigure {
    return this.figures[index] as AuditedFigure;
  }

  private article({ figure, words, follows, explanation }: Finding, number: number): Markup {
    const { place, verdict, note } = this.figure(figure);
    return markup`<article>
<h3>${number}. ${words}</h3>
<p class="place"><span class="verdict ${verdict}">${verdict}</span> ${placeText(place)}</p>
${note !== undefined && markup`<p>${note}</p>`}
<pre>\n${this.excerpt(figure)}</pre>
${explanation.length > 0 && markup`<p>The calculation:</p><ol>${items(explanation)}</ol>`}
${follows.length > 0 && this.followers(follows)}
</article>\n`;
  }

  private excerpt(chosen: number): Markup[] {
    return this.papers.around(this.figure(chosen).place, LINES_ABOVE, LINES_BELOW).map(({ stretches }) => {
      const parts = stretches.map(({ text, figure }) =>
        figure === undefined
          ? text
          : markup`<span class="verdict ${this.figure(figure).verdict}${figure === chosen && ' chosen'}">${text}</span>`,
      );
      return markup`${parts}\n`;
    });
  }

  private followers(follows: readonly number[]): Markup {
    const rows = follows.slice(0, MOST_FOLLOWERS).map((index) => {
      const figure = this.figure(index);
      return [figureName(figure), figure.paper, figure.calculated ?? '', placeText(figure.place)];
    });
    return markup`<p>${followersText(follows.length)}${follows.length > rows.length && ' figures.csv has them all.'}</p>
${table(['Figure', 'Paper', 'Calculated', 'Place'], rows)}`;
  }
}

export function findingsHtml(result: AuditResult, papers: readonly PaperText[], provenance: Provenance): string {
  const { figures, findings, assumptions, corrections, remarks } = result;
  const counts = countsOf(result);
  const countRows = VERDICTS.map((verdict) => [
    markup`<span class="verdict ${verdict}">${verdict}</span>`,
    withCommas(counts[verdict]),
    MEANINGS[verdict],
  ]);
  const inputRows = provenance.inputs.map(({ name, role, sha256 }) => [name, role, markup`<code>${sha256}</code>`]);
  const sections = [
    section('Verdicts', table(['Verdict', 'Figures', 'Meaning'], countRows)),
    findings.length > 0 && section('Findings', new FindingsWriter(papers, figures).all(findings)),
    listSection('Corrections by the auditor', corrections),
    listSection('Remarks', remarks),
    listSection(
      'Assumptions',
      assumptions.map(({ words }) => words),
    ),
    section('Inputs', table(['File', 'Used as', 'SHA-256'], inputRows)),
    listSection('What this does not prove', LIMITS_OF_PROOF),
  ];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Payroll audit: findings</title>
<style>\n${new Markup(pageStyle + verdictStyle)}</style>
</head>
<body>
<main>
<h1>Payroll audit</h1>
<p class="place">Datamaster Payroll ${provenance.version}</p>
<p><b>${conclusionOf(result)}</b> ${counted(figures.length, 'figure')} in ${counted(papers.length, 'file')}.</p>
${sections}</main>
</body>
</html>
`.source;
}
