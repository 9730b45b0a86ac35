// Pay lines alone print nothing, so the bench can ask for their register.
import { keysOf } from '../../common/lists.ts';
import { toUtf8 } from '../../common/text.ts';
import type { InputFile } from '../../input/text-file.ts';
import { JOB_FORMAT } from '../../jobs/job-format.ts';
import { element, labelled, row } from '../dom.ts';

/** Each has its label, and an example. */
const FIELDS = {
  periodEnding: ['Period ending', 'YYYY-MM-DD'],
  checkDate: ['Check date', 'YYYY-MM-DD'],
  cycle: ['Pay cycle', '1 to 5'],
  firstCheck: ['First check', 'number'],
  frequencies: ['Salaries due', 'WK BW SM MO'],
  at: ['Time stamp', 'YYYY-MM-DDTHH:MM:SS'],
} as const;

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
