// The job behind samples/audit/paper-alone.txt: five weeks of an invented bakery, with one federal tax 10.00 too high.
// test/audit/paper-example.test.ts prints it, and writes that file again under `vitest -u`.
const STAFF = [
  [110, 'Alma Reyes', 'OFFC', { payType: 'S', salary: '465.00' }, 'M', 2, [{ code: 'PENS', percent: '3' }]],
  [120, 'Bert Kowalski', 'OVEN', { rate: '6.40' }, 'M', 3, [{ code: 'HLTH', amount: '4.25' }]],
  [130, 'Cora Whitfield', 'OVEN', { rate: '5.85' }, 'S', 1, [{ code: 'PENS', percent: '3' }]],
  [140, 'Dale Nakamura', 'VANS', { rate: '5.10' }, 'S', 0, [{ code: 'HLTH', amount: '2.60' }]],
  [150, 'Edna Pruitt', 'SHOP', { rate: '4.15' }, 'M', 0, []],
  [160, 'Floyd Baptiste', 'VANS', { rate: '5.35' }, 'M', 4, [{ code: 'HLTH', amount: '4.25' }]],
];
const HOURS = ['40', '37.5', '40', '32', '38.25', '40', '35.75'];
const PAYDAYS = ['1981-03-06', '1981-03-13', '1981-03-20', '1981-03-27', '1981-04-03'];

export const FAULT = { batch: 12, employee: 130, code: 'F001' };
const FIRST_BATCH = 10;

const daysBefore = (date, days) => new Date(Date.parse(date) - days * 86_400_000).toISOString().slice(0, 10);

const linesOf = (week) =>
  STAFF.slice(1).flatMap(([employee], index) => {
    const hours = HOURS[(2 * index + 3 * week) % HOURS.length];
    const overtime = hours === '40' && index < 3 ? [{ employee, type: 'overtime', hours: String(1.5 + week) }] : [];
    return [{ employee, type: 'regular', hours }, ...overtime];
  });

/** Without an amount for the faulty tax, the payroll is right. */
export const bakery = (amount) => ({
  periodTables: ['rates-1981', 'federal-1979', 'ohio-1977', 'cleveland-1981'],
  company: { name: 'Lakeside Bakery', nextBatch: FIRST_BATCH },
  departments: Object.entries({ OFFC: 'OFFICE', OVEN: 'OVENS', SHOP: 'SHOP', VANS: 'DELIVERY' }).map(
    ([code, name]) => ({ code, name }),
  ),
  deductions: [
    { code: 'HLTH', name: 'HEALTH INS' },
    { code: 'PENS', name: 'PENSION' },
  ],
  employees: STAFF.map(([number, name, department, pay, marital, exemptions, deductions]) => ({
    number,
    name,
    ssn: `000-00-0${number}`,
    department,
    frequency: 'WK',
    payType: 'H',
    ...pay,
    marital,
    exemptions,
    taxes: [{ code: 'SOH', exemptions: [exemptions] }, { code: 'LCLE' }],
    deductions,
  })),
  steps: PAYDAYS.flatMap((checkDate, week) => [
    { do: 'clock', at: `${daysBefore(checkDate, 1)}T10:${14 + 7 * week}:${41 - 6 * week}` },
    ...(checkDate === PAYDAYS.at(-1) ? [{ do: 'close', period: 'quarter' }] : []),
    { do: 'enter', lines: linesOf(week) },
    {
      do: 'register',
      periodEnding: daysBefore(checkDate, 6),
      checkDate,
      cycle: 1 + (week % 4),
      firstCheck: 2055 + week * STAFF.length,
      frequencies: ['WK'],
      withheld:
        amount && FIRST_BATCH + week === FAULT.batch ? [{ employee: FAULT.employee, code: FAULT.code, amount }] : [],
    },
    { do: 'checks' },
    { do: 'post' },
  ]),
});
