import type { Moment } from '../../../common/dates.ts';
import { sortBy } from '../../../common/lists.ts';
import { sumOf } from '../../../common/money.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { Table, amounts, left, right } from '../../../printer5322/table.ts';
import type { PostedBatch } from '../model/batch.ts';
import { inEmployeeOrder, payeesAfter } from '../model/issued.ts';
import { find } from '../model/master.ts';
import { STATE_AND_LOCAL } from '../model/tax.ts';
import { batchHeading, report, sideBySide } from './report.ts';

export const STATE_LOCAL = { report: 'state-local', title: 'State and local tax register', number: '41502' };

export const STATE_LOCAL_LABELS = { body: 'Total tax body', all: 'Register totals' } as const;

export const taxesTable = new Table(
  {
    number: right('Emp|number', 6),
    name: left('Employee name', 25),
    cycle: left('P|C', 1),
    code: left('Tax|code', 4),
    body: left('Tax body|descr', 10),
    ytdTaxable: amounts('taxable', 13),
    ytdTax: amounts('tax', 12),
    qtdTaxable: amounts('taxable', 13),
    qtdTax: amounts('tax', 12),
    taxable: amounts('taxable', 13),
    tax: amounts('tax', 12),
  },
  {
    spans: [
      ['YTD', 'ytdTaxable', 'ytdTax'],
      ['QTD', 'qtdTaxable', 'qtdTax'],
      ['Period', 'taxable', 'tax'],
    ],
  },
);

export const bodiesTable = new Table(
  {
    label: left('', 15),
    code: left('Tax|code', 4),
    body: left('Tax body|descr', 10),
    ytd: amounts('YTD|tax', 16),
    qtd: amounts('QTD|tax', 16),
    period: amounts('Period|tax', 16),
  },
  { indent: 19 },
);

export function stateLocalReport(posted: PostedBatch, at: Moment, onlyTax?: string): Printout {
  const { run } = posted;
  const bodies = run.taxes.filter(({ code, kind }) => STATE_AND_LOCAL.includes(kind) && code === (onlyTax ?? code));
  const blocks = inEmployeeOrder(run.checks).flatMap(({ payee, cycle, taxes }) => {
    const rows = sortBy(taxes, ({ code }) => code).flatMap(({ code, wages, taken }) => {
      const { ytd, qtd } = payee.taxes.find((own) => own.code === code) ?? {};
      const toDate = { ytdTaxable: ytd?.taxable, ytdTax: ytd?.tax, qtdTaxable: qtd?.taxable, qtdTax: qtd?.tax };
      const body = find(bodies, code)?.name;
      return body === undefined ? [] : [{ code, body, ...toDate, taxable: wages, tax: taken }];
    });
    const who = { number: payee.number, name: payee.name, cycle };
    return rows.length > 0 ? [[...taxesTable.rows(sideBySide<object>([who], rows)), '']] : [];
  });

  const balances = payeesAfter(run).flatMap(({ taxes }) => taxes);
  const withheld = run.checks.flatMap(({ taxes }) => taxes);
  const rows = sortBy(bodies, ({ code }) => code)
    .map(({ code, name }) => ({
      label: STATE_LOCAL_LABELS.body,
      code,
      body: name,
      ytd: sumOf(balances, (own) => (own.code === code ? own.ytd.tax : undefined)),
      qtd: sumOf(balances, (own) => (own.code === code ? own.qtd.tax : undefined)),
      period: sumOf(withheld, (tax) => (tax.code === code ? tax.taken : undefined)),
    }))
    .filter(({ code, ytd, qtd }) => !ytd.isZero() || !qtd.isZero() || withheld.some((tax) => tax.code === code));
  return report(STATE_LOCAL, batchHeading(posted, at), [
    { heading: taxesTable.heading, blocks },
    {
      heading: bodiesTable.heading,
      blocks: [
        ...rows.map((row) => bodiesTable.row(row)),
        ['', ...bodiesTable.row({ ...bodiesTable.total(rows), label: STATE_LOCAL_LABELS.all })],
      ],
    },
  ]);
}
