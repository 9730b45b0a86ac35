// Pay lines alone print nothing, so the bench can ask for their register.
import { EMPLOYEES } from '../../apps/payroll/files/layouts.ts';
import { keysOf } from '../../common/lists.ts';
import { toUtf8 } from '../../common/text.ts';
import { volumeOf } from '../../diskette/diskette.ts';
import { answersFrom, type RegisterAnswers } from '../../audit/compare/old-register.ts';
import { readPrintout } from '../../audit/lines/read.ts';
import { JOB_FORMAT } from '../../jobs/job-format.ts';
import type { InputFile } from '../../input/text-file.ts';
import { element, labelled, row } from '../dom.ts';
import type { Bench } from './bench-state.ts';

const FIELDS: Readonly<Record<keyof RegisterAnswers, readonly [label: string, example: string]>> = {
  periodEnding: ['Period ending', 'YYYY-MM-DD'],
  checkDate: ['Check date', 'YYYY-MM-DD'],
  cycle: ['Pay cycle', '1 to 5'],
  firstCheck: ['First check', 'number'],
  frequencies: ['Salaries due', 'WK BW SM MO'],
  at: ['Time stamp', 'YYYY-MM-DDTHH:MM:SS'],
};

export class RegisterForm {
  readonly element: HTMLElement;
  private readonly wanted = element('input', { type: 'checkbox' });
  private readonly inputs = new Map(
    keysOf(FIELDS).map((name) => [
      name,
      element('input', { placeholder: FIELDS[name][1], size: FIELDS[name][1].length + 1 }),
    ]),
  );

  constructor() {
    const fields = row(...[...this.inputs].map(([name, input]) => labelled(FIELDS[name][0], input)));
    this.element = element(
      'fieldset',
      {},
      element('legend', {}, element('label', {}, this.wanted, ' Then print the register, checks and journal')),
      fields,
    );
  }

  /** Takes the answers from an old register on the bench, if there are pay lines and no job to ask for one. */
  fillFrom(bench: Bench): void {
    const hasLines = bench.files.some(({ sheet }) => sheet === 'lines');
    const employees = bench.diskette ? EMPLOYEES.readHeads(volumeOf(bench.diskette)) : [];
    const answers = bench
      .ofKind('printout')
      .map(({ bytes }) => answersFrom(readPrintout(bytes), employees))
      .find(({ checkDate, cycle }) => checkDate && cycle);
    if (!answers || !hasLines || this.wanted.checked) return;
    for (const [name, input] of this.inputs) input.value = answers[name] ?? '';
    this.wanted.checked = !bench
      .ofKind('job file')
      .some(({ bytes }) => /"register"/.test(new TextDecoder().decode(bytes)));
  }

  jobFile(): InputFile[] {
    if (!this.wanted.checked) return [];
    const {
      at,
      frequencies = '',
      ...request
    } = Object.fromEntries([...this.inputs].map(([name, { value }]) => [name, value.trim()]));
    const steps = [
      ...(at ? [{ do: 'clock', at }] : []),
      { do: 'register', ...request, frequencies: frequencies.match(/\w+/g) ?? [] },
      { do: 'checks' },
      { do: 'post' },
    ];
    return [{ name: 'pay-run-steps.json', bytes: toUtf8(JSON.stringify({ format: JOB_FORMAT, steps }, undefined, 2)) }];
  }
}
