// The check forms that the company record can name. Their lengths are DATASMITH's; the layout within them is ours.
import { refuse } from '../../../common/refusal.ts';
import { FORM_COLUMNS, box, preprint } from '../../../printer5322/boxed-form.ts';
import type { PaperForm, Preprinted } from '../../../printer5322/printout.ts';
import type { CheckBody, CheckForm, Company } from '../../payroll/model/company.ts';
import * as messages from '../messages.ts';

export type DatasmithForm = Exclude<CheckForm, 'ibm'>;

const STANDARD_ITEMS = [
  [-3, 8],
  [-3, 9],
  [-3, 10],
  [-3, 11],
  [],
  [],
  [-8, 1],
  [],
  [],
  [-46, 7, -57, 2, -69, 3],
  [],
  [-9, 4],
  [-9, 5],
  [-9, 6],
].flatMap((line) => [...line, 0]);

const STANDARD_BOXES: readonly Preprinted[] = [
  preprint('serial', '', 1, 72, 12),
  preprint('legend', 'PAY', 7, 2, 4),
  box('Check no.', 9, 44, 11),
  box('Date', 9, 55, 12),
  box('Amount', 9, 67, 17),
  preprint('legend', 'TO THE', 12, 1, 6),
  preprint('legend', 'ORDER OF', 13, 1, 6),
  box('Authorized signature', 15, 46, 38),
];

const standard = (style: CheckBody['style'], bodyLines: number, stubLines: number): CheckBody => ({
  style,
  bodyLines,
  stubLines,
  firstBodyLine: 1,
  firstStubLine: 1,
  items: bodyLines > 0 ? STANDARD_ITEMS : [],
});

export const STYLES: Readonly<Record<DatasmithForm, { readonly name: string; readonly body?: CheckBody }>> = {
  'stub-over': { name: 'STUB OVER checks, 7 inch', body: standard('O', 21, 21) },
  'stub-under': { name: 'STUB UNDER checks, 7 inch', body: standard('U', 21, 21) },
  'laser-stub-over': { name: 'LASER checks, STUB OVER, 11 inch', body: standard('O', 21, 45) },
  'laser-stub-under': { name: 'LASER checks, STUB UNDER, 11 inch', body: standard('U', 21, 45) },
  'stub-only': { name: 'STUB ONLY forms, 5 1/2 inch', body: standard('S', 0, 33) },
  'user-defined': { name: 'DATACHECK A checks, as in CHKDEF.PAY' },
};

/** A style with no stub or no body ignores the size that is given for it. */
export function bodyOf(form: DatasmithForm, company: Company): CheckBody {
  const body = STYLES[form].body ?? company.checkBody ?? refuse(messages.noCheckDefinition());
  const fault = sizeFault(body);
  if (fault) refuse(messages.badSizes(fault));
  return body.style === 'S'
    ? { ...body, bodyLines: 0, items: [] }
    : body.style === 'B'
      ? { ...body, stubLines: 0 }
      : body;
}

/** The legend, one line of figures and the word that says that more follows. */
const LEAST_STUB_LINES = 3;
const LONGEST_FORM = 66;

export function sizeFault({
  style,
  bodyLines,
  stubLines,
  firstBodyLine,
  firstStubLine,
  items,
}: CheckBody): string | undefined {
  const [hasBody, hasStub] = [style !== 'S', style !== 'B'];
  const linesUsed = items.slice(0, items.findLastIndex((item) => item > 0) + 1).filter((item) => item === 0).length + 1;
  if (hasBody && firstBodyLine + linesUsed > bodyLines)
    return `the items need ${firstBodyLine + linesUsed} lines, and the body has ${bodyLines}`;
  if (hasStub && stubLines - firstStubLine < LEAST_STUB_LINES)
    return `the stub needs ${LEAST_STUB_LINES} lines after its first`;
  return (hasBody ? bodyLines : 0) + (hasStub ? stubLines : 0) > LONGEST_FORM
    ? `a form has at most ${LONGEST_FORM} lines`
    : undefined;
}

export function paperFor(form: DatasmithForm, { style, bodyLines, stubLines }: CheckBody): PaperForm {
  const top = style === 'O' ? stubLines : 0;
  const onBody = [
    ...(form === 'user-defined' ? [] : STANDARD_BOXES),
    preprint('stamp', 'SPECIMEN - NOT NEGOTIABLE', bodyLines - 2, 1, 83),
  ];
  const preprinted = [
    ...(bodyLines > 0 ? onBody.map((mark) => ({ ...mark, row: Math.max(0, mark.row) + top })) : []),
    ...(bodyLines > 0 && stubLines > 0
      ? [preprint('perforation', '', style === 'O' ? stubLines : bodyLines, 0, FORM_COLUMNS)]
      : []),
  ];
  return { name: STYLES[form].name, columns: FORM_COLUMNS, lines: bodyLines + stubLines, pitch: 10, preprinted };
}
