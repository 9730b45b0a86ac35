// A year with changes between its pay runs. The forms must come to the opening balances plus the rows of checks.csv.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { proveBooks } from '../../../src/apps/payroll/operations/prove.ts';
import { daysAfter, quarterOf } from '../../../src/common/dates.ts';
import { JobError } from '../../../src/input/job-error.ts';
import { openCompany } from '../../../src/jobs/open-company.ts';
import { Clock } from '../../../src/machine/clock.ts';
import { withHistoryMoved } from '../../support/books.ts';
import { NOW, company, employee, file, print, run, runWith, squeezed } from '../../support/jobs.ts';

const OPENING = { gross: '1000', taxable: '1000', ficaWages: '1000', fit: '100', fica: '67' };
const person = (number, fields) =>
  employee({ number, name: `Person ${number}`, ssn: `000-00-000${number}`, taxes: [{ code: 'SGA' }], ...fields });
const PENSION = { code: 'PEN', amount: '10', taxable: false };
const STAFF = [
  person(1, { ytd: OPENING, taxes: [{ code: 'SGA', ytd: { taxable: '1000', tax: '30' } }] }),
  person(2, {
    payType: 'S',
    salary: '400.01',
    deductions: [PENSION, { code: 'INS', amount: '30', limit: '70', taxable: false }],
  }),
  person(3, { contractor: true, extraPercent: '20', taxes: [], rate: '20' }),
];
const OHIO = { taxes: [{ code: 'SOH', name: 'OHIO', kind: 'state', percent: '2' }] };

const update = (number, fields) => [{ do: 'update', employees: [{ number, ...fields }] }];
const special = (kind, fields) => [{ do: 'special', kind, ...fields }];
const bonus = (size) => [{ type: 'taxable-adjustment', amount: `${100 + size}` }];

/** Each gives a job's input, from the year so far, an employee and a small number. */
const EVENTS = {
  rate: (year, who, size) => update(who, { rate: `${5 + size}`, salary: `${400 + size}` }),
  status: (year, who, size) => update(who, { marital: size % 2 ? 'S' : 'M', withholdFica: size > 2 }),
  exemption: (year, who, size) => update(who, { taxes: [{ code: 'SGA', exemptions: [size] }] }),
  move: (year, who) => update(who, { taxes: [{ code: 'SOH' }, { code: 'LCLE' }] }),
  taxRate: (year, who, size) => ({ taxes: [{ code: 'SGA', percent: `${1 + size}` }] }),
  deduction: (year, who, size) => update(who, { deductions: size > 2 ? [{ ...PENSION, amount: `${size}` }] : [] }),
  row: (year, who, size) => file('row.csv', `number,tax1.code,tax1.extraAmount\n${who},DCA,${size}\n`),
  contractor: (year, who, size) => update(who, { contractor: size > 4 }),
  hire: (year) => ({ employees: [person(4, { hired: year.day })] }),
  leave: (year, who, size) => update(who, { hired: null, terminated: daysAfter(year.day, size * 5) }),
  rehire: (year, who) => update(who, { hired: year.day, terminated: null }),
  manual: (year, who, size) => special('manual', { employee: who, lines: bonus(size), taxes: { F001: '5' } }),
  payoff: (year, who, size) => special('payoff', { employee: who, check: (year.payoff += 7), lines: bonus(size) }),
  reversal: (year, who, size) => special('reversal', { check: year.rows.at(-1 - size)?.check ?? 1 }),
  spoil: (year, who, size) => [{ do: 'void-blank', first: year.nextCheck, last: (year.nextCheck += 1 + size) - 1 }],
};

/** Refusals that an operator would meet too. Any other fails the test. */
const EXPECTED = /A3702|A3528|A3529|A3534|A3526/;

class Year {
  day = '1982-01-01';
  nextCheck = 101;
  payoff = 9000;
  rows = [];
  /** The rows of checks that were paid to contractors. */
  contractRows = new Set();

  constructor(result) {
    this.result = result;
  }

  async apply(input) {
    this.result = await this.result.more(input);
    for (const row of this.result.checks) {
      this.rows.push(row);
      if (this.result.employee(Number(row.employee)).contractor) this.contractRows.add(row);
    }
  }

  async happen({ event, who, size }) {
    try {
      if (this.result.employee(who)) await this.apply(EVENTS[event](this, who, size));
    } catch (error) {
      if (!(error instanceof JobError) || !EXPECTED.test(error.message)) throw error;
    }
  }

  async pay({ hours, jams, moves }) {
    const lines = this.result.files.master.employees
      .filter(({ payType }) => payType === 'H')
      .map(({ number }) => ({ employee: number, type: 'regular', hours }));
    const dates = { periodEnding: this.day, checkDate: this.day };
    const register = { do: 'register', ...dates, cycle: 1, firstCheck: this.nextCheck, frequencies: ['WK'] };
    const checks = { do: 'checks' };
    await this.apply([{ do: 'enter', lines }, register, checks, ...(jams ? [{ do: 'void' }, checks] : [])]);
    this.nextCheck = this.result.files.batch.forms.at(-1).number + 1;
    await this.apply([{ do: 'post' }]);
    const { files } = this.result;
    if (moves) this.result = await runWith({ volume: withHistoryMoved(files, files.control.lastBatch).company }, []);
  }

  async wait(weeks) {
    const next = daysAfter(this.day, weeks * 7);
    if (quarterOf(next) !== quarterOf(this.day)) await this.apply([{ do: 'close', period: 'quarter' }]);
    this.day = next;
  }

  /** In cents. */
  total(number, asContractor, column) {
    const own = this.rows.filter((row) => row.employee === `${number}` && this.contractRows.has(row) === asContractor);
    return own.reduce((cents, row) => cents + centsOf(row[column]), 0);
  }
}

const centsOf = (text = '0') => Math.round(Number(text.replaceAll(',', '')) * 100);
const figuresAfter = (text, pattern) => (pattern.exec(squeezed(text))?.[1].split(' ') ?? []).map(centsOf);

const event = fc.record({
  event: fc.constantFrom(...Object.keys(EVENTS)),
  who: fc.integer({ min: 1, max: 4 }),
  size: fc.nat(9),
});
const sometimes = fc.constantFrom(false, false, false, true);
const payRun = fc.record({
  events: fc.array(event, { minLength: 1, maxLength: 5 }),
  hours: fc.integer({ min: 20, max: 45 }),
  jams: sometimes,
  moves: sometimes,
  weeks: fc.integer({ min: 0, max: 7 }),
});

async function expectFormsToAgree(year) {
  const of1982 = (report, fields) => print(report, { year: 1982, ...fields });
  const recaps = ['F001', 'SGA', 'SOH', 'LCLE'].map((tax) => of1982('recap', { tax }));
  const { all, last, volume } = await year.result.more([...recaps, of1982('w2'), of1982('1099')]);
  const [federal, georgia, ohio, cleveland] = all('recap');
  for (const number of [1, 2, 3, 4]) {
    const opening = number === 1 ? { ...OPENING, state: '30' } : {};
    const wages = (column) => centsOf(opening[column]) + year.total(number, false, column);
    // Every deduction here is taken before tax.
    const preTax = (asContractor) => year.total(number, asContractor, 'deductions');
    const ssn = `000-00-000${number}`;
    const onRecap = (text) => figuresAfter(text, new RegExp(`${ssn}\\nYTD (.*)`));
    const [taxable = 0, fit = 0, underLimit = 0, overLimit = 0, , fica = 0] = onRecap(federal);
    // No pay here is untaxed, so the wages before pre-tax deductions are the gross.
    expect([fit, fica, underLimit + overLimit]).toEqual(['fit', 'fica', 'gross'].map(wages));
    expect(taxable).toBe(wages('gross') - preTax(false));
    expect((onRecap(georgia)[1] ?? 0) + (onRecap(ohio)[1] ?? 0)).toBe(wages('state'));
    expect(onRecap(cleveland)[1] ?? 0).toBe(wages('local'));
    const onW2 = figuresAfter(last('w2'), new RegExp(`${ssn} (.*)`));
    expect(onW2).toEqual(wages('gross') === 0 ? [] : [wages('fit'), taxable, wages('fica')]);
    const [paid, withheld] = ['gross', 'fit'].map((column) => year.total(number, true, column));
    const on1099 = figuresAfter(last('1099'), new RegExp(`${ssn} (.*)`));
    expect(on1099).toEqual(withheld > 0 || paid - preTax(true) >= 60_000 ? [paid - preTax(true)] : []);
  }
  const { faults, notes } = proveBooks(openCompany(volume, Clock.heldAt(NOW), undefined));
  expect([...faults, ...notes.filter((note) => note.startsWith('EDITED'))]).toEqual([]);
}

test(
  'after any year, the forms are the opening balances plus the checks, and verify finds nothing',
  () =>
    fc.assert(
      fc.asyncProperty(fc.array(payRun, { minLength: 4, maxLength: 7 }), async (payRuns) => {
        const year = new Year(await run(company(STAFF, { openQuarter: '1982-Q1' }), OHIO));
        for (const each of payRuns) {
          await year.wait(each.weeks);
          for (const happening of each.events) await year.happen(happening);
          await year.pay(each);
        }
        await expectFormsToAgree(year);
        await year.apply([{ do: 'close', period: 'year' }]);
        await expectFormsToAgree(year);
      }),
      { numRuns: Number(process.env.RUNS ?? 15) },
    ),
  120_000,
);
