// Reads DATASMITH's deduction report and check register, which have a line for each employee or check.
import { checkRegisterTable } from '../../apps/datasmith/reports/check-register.ts';
import { DEDUCTION_LABELS, deductionTable } from '../../apps/datasmith/reports/deduction-report.ts';
import { Blocks, headingsOf, keysIn, lostSubject, type Block } from './blocks.ts';
import type { Body } from './body.ts';
import { Grid } from './grid.ts';
import { Labels, textBefore } from './likeness.ts';
import type { PaperPage } from './pages.ts';
import { atFirstFigure, textOf, wholeNumber } from './tokens.ts';

const { title, ...totals } = DEDUCTION_LABELS;
const TOTALS = new Labels(totals);

/** The deduction is named before the title. The company's summary names none. */
const deductionOf = ({ heading }: PaperPage): string | undefined =>
  heading.map((text) => textBefore(text, title)).find((name) => name !== undefined);

export function readDeductionReport(body: Body): Block[] {
  const blocks = new Blocks();
  const [grid, headings] = [new Grid(keysIn(deductionTable)), headingsOf(deductionTable)];
  let page: PaperPage | undefined;
  let subject: string | undefined;
  for (const line of body.lines()) {
    if (line.page !== page) subject = deductionOf(line.page) ?? lostSubject(line.page);
    page = line.page;
    const [words, rest] = atFirstFigure(line.tokens);
    if (rest.length === 0) continue;
    const [cells = {}] = grid.read(line, rest);
    const ssn = words.find(({ text }) => /^\S{3}-\S\S-\S{4}$/.test(text));
    const total = ssn ? undefined : TOTALS.ending(words);
    const front = words.slice(0, ssn ? words.indexOf(ssn) : words.length - (total?.length ?? 0));
    const row = { kind: total?.key ?? 'amounts', title: '', headings, cells };
    if (total?.key === 'page') blocks.start({ kind: 'page', subject }).rows.push(row);
    else if (total?.key === 'department')
      blocks.start({ kind: 'department', subject, code: front[0]?.text, name: textOf(front.slice(1)) }).rows.push(row);
    else if (total) blocks.totals(subject).rows.push(row);
    else if (subject === '')
      blocks.totals(subject).rows.push({ ...row, name: textOf(front), title: `${textOf(front)},` });
    else blocks.start({ kind: 'employee', subject, name: textOf(front), code: ssn?.text }).rows.push(row);
  }
  return blocks.all;
}

const TOTAL = new Labels({ total: 'TOTAL' });

export function readCheckRegister(body: Body): Block[] {
  const blocks = new Blocks();
  const headings = headingsOf(checkRegisterTable);
  for (const line of body.lines()) {
    const [words, rest] = atFirstFigure(line.tokens);
    if (rest.filter(({ isFigure }) => isFigure).length !== 1) continue;
    const row = { kind: 'net', title: '', headings, cells: { net: rest[0] } };
    const dateAt = words.findIndex(({ text }) => /^\d\S{5,9}\d$/.test(text));
    const [check, employee] = [wholeNumber(words[dateAt - 1]), dateAt < 0 ? undefined : wholeNumber(words[dateAt + 1])];
    const name = textOf(words.slice(dateAt + (employee === undefined ? 1 : 2)));
    const variant = textOf(rest.slice(1));
    (TOTAL.of(textOf(words))
      ? blocks.totals()
      : blocks.start({ kind: 'check', check, employee, name, variant })
    ).rows.push(row);
  }
  return blocks.all;
}
