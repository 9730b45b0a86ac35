import type { Moment } from '../../../common/dates.ts';
import { add, cents, figureText, fixed, percentOf, sumOf, type Decimal } from '../../../common/money.ts';
import { STOCK_PAPER, printout, type Page, type Printout } from '../../../printer5322/printout.ts';
import { Table, amounts, left, right, type Column, type Row } from '../../../printer5322/table.ts';
import { splitAtLimit } from '../calc/unemployment.ts';
import { balancesUnder } from '../calc/year-figures.ts';
import type { PayYear } from '../model/ledgers.ts';
import type { TaxBody } from '../model/tax.ts';
import { reportPages } from './report.ts';

export const RECAP = { report: 'recap', title: 'Wage and tax recap', number: '4160' };

const who = new Table({ number: right('', 6), name: left('', 25), ssn: left('', 11) });
const footing = new Table({ label: left('', 19), figure: right('', 14) }, { indent: 7 });

const WAGE_COLUMNS = {
  label: right('Emp|number', 6),
  period: left('Emp|name', 4),
  taxable: amounts('Gross|taxable', 13),
  tax: amounts('Tax|amount', 12),
};
const FEDERAL_COLUMNS = {
  ficaWages: amounts('FICA|taxable', 13),
  fica: amounts('FICA', 10),
  eic: amounts('EIC', 7),
  tipsTaxed: amounts('Tips|taxed', 9),
  tipsNotTaxed: amounts('Tips not|taxed', 8),
  ficaNotPaid: amounts('FICA|not paid', 8),
};

type RecapColumns = typeof WAGE_COLUMNS &
  typeof FEDERAL_COLUMNS &
  Record<'subject' | 'excess', Column<Decimal>> & { weeks: Column<string | number> };

export const RECAP_LABELS = { federal: 'FEDERAL', employees: 'Number of employees', limit: 'Wages GT' } as const;
export const unemploymentName = (isFederal: boolean): string => (isFederal ? 'FUTA' : 'SUI');

export function recapTable(isFederal: boolean, hasUnemployment: boolean, limit?: Decimal): Table<RecapColumns> {
  const unemployment = {
    subject: amounts(`${unemploymentName(isFederal)}|taxable`, 12),
    excess: amounts(`${RECAP_LABELS.limit}|${limit ? fixed(limit) : 'no limit'}`, 12),
  };
  const columns = {
    ...WAGE_COLUMNS,
    ...(hasUnemployment && unemployment),
    ...(isFederal && FEDERAL_COLUMNS),
    weeks: right('Weeks|worked', 6),
  };
  return new Table(columns as RecapColumns);
}

function recapPages({ company, employees }: PayYear, tax: TaxBody, at: Moment): Page[] {
  const isFederal = tax.kind === 'federal';
  const employerTax = isFederal ? company.futa : tax.unemployment;
  const name = unemploymentName(isFederal);
  const limit = employerTax?.wageLimit;
  const table = recapTable(isFederal, employerTax !== undefined, limit);

  const shown = employees.flatMap((employee) => {
    const own = balancesUnder(tax, employee);
    if (!own) return [];
    const split = splitAtLimit(limit, add(own.ytd.taxable, own.excluded.ytd), add(own.qtd.taxable, own.excluded.qtd));
    const row = (period: 'ytd' | 'qtd'): Row<RecapColumns> => ({
      ...employee[period],
      ...own[period],
      ...split[period],
      period: period.toUpperCase(),
    });
    return [{ employee, ytd: row('ytd'), qtd: row('qtd') }];
  });
  const total = (period: 'ytd' | 'qtd'): string[] =>
    table.row({ ...table.total(shown.map((each) => each[period])), label: 'Total', period: period.toUpperCase() });
  const quarterWages = sumOf(shown, ({ qtd }) => qtd.subject);
  const liability = employerTax
    ? [
        { label: `${name} percent`, figure: figureText(employerTax.percent) },
        {
          label: `${name} tax`,
          figure: figureText(cents(percentOf(employerTax.percent, quarterWages)), { commas: true }),
        },
      ]
    : [];
  const blocks = [
    ...shown.map(({ employee, ytd, qtd }) => [...who.row(employee), ...table.rows([ytd, qtd]), '']),
    [
      ...total('ytd'),
      ...total('qtd'),
      '',
      ...footing.rows([{ label: RECAP_LABELS.employees, figure: shown.length }, ...liability]),
    ],
  ];
  const subject = [isFederal ? RECAP_LABELS.federal : `${tax.code} ${tax.name}`];
  return reportPages(RECAP, { company, at, subject }, [{ heading: table.heading, blocks }]);
}

/** Each tax starts again at page 1. EIC is a column of the federal recap. */
export function recapReport(year: PayYear, taxes: readonly TaxBody[], at: Moment): Printout {
  const pages = taxes.filter(({ kind }) => kind !== 'eic').flatMap((tax) => recapPages(year, tax, at));
  return { ...printout(RECAP.report, RECAP.title, STOCK_PAPER, pages), company: year.company.name };
}
