// A small company of the ordinary kind, different for each seed, with every report that can be audited.
import { jobFile, run } from './jobs.ts';

/** Whole numbers below a bound, the same for the same seed. */
export function dice(seed) {
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  return (bound) => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0), Math.floor((state / 2 ** 32) * bound));
}

const FIRST = ['Ann', 'Billie', 'Carlos', 'Dora', 'Earl', 'Fay', 'Gus', 'Ida', 'Jesse', 'Lois', 'Otto', 'Sol', 'Vera'];
// The first few are also words of the reports.
const LAST = [
  'Page',
  'Total',
  'Holiday',
  'Gross',
  'Batch',
  'Net',
  'Okafor',
  'Lindqvist',
  "O'Neil",
  'Soto',
  'Weiss',
  'Ito',
];

function employee(roll, number, index) {
  const isSalaried = roll(4) === 0;
  const some = (odds, item) => (roll(odds) === 0 ? [item] : []);
  return {
    number,
    name: `${FIRST[roll(FIRST.length)]} ${'ABJLMOS'[roll(7)]}. ${LAST[index % LAST.length]}`,
    ssn: `000-${10 + roll(90)}-${1000 + index}`,
    department: ['SHOP', 'OFFC', 'D10'][roll(3)],
    workersComp: ['2742', '8810'][roll(2)],
    frequency: 'WK',
    ...(isSalaried
      ? { payType: 'S', salary: `${300 + roll(900)}.${roll(2) * 5}0` }
      : { payType: 'H', rate: `${4 + roll(9)}.${10 + roll(90)}`, shift: roll(5) === 0 ? 2 : 1 }),
    marital: 'SM'[roll(2)],
    exemptions: roll(4),
    taxes: [{ code: 'SGA', exemptions: [1, roll(3)] }, ...some(2, { code: 'LPHL' })],
    deductions: [
      ...some(2, { code: 'HLTH', amount: `${2 + roll(7)}.${roll(10)}5` }),
      ...some(3, { code: 'PENS', percent: String(2 + roll(3)), taxable: false }),
      ...some(4, { code: 'VAC', amount: `${5 + roll(20)}.00`, limit: '500' }),
      ...some(6, { code: 'CAR', amount: '12.50' }),
    ],
  };
}

function linesOf(roll, { number: employee, payType }) {
  const some = (odds, line) => (roll(odds) === 0 ? [{ employee, ...line }] : []);
  return [
    ...(payType === 'H' ? some(1, { type: 'regular', hours: `${30 + roll(11)}.${roll(2) * 5}` }) : []),
    ...(payType === 'H' ? some(3, { type: 'overtime', hours: String(1 + roll(9)) }) : []),
    ...some(6, { type: ['vacation', 'sick', 'holiday'][roll(3)], hours: '8' }),
    ...some(8, { type: 'taxable-adjustment', amount: `${20 + roll(100)}.00`, description: 'Bonus' }),
    ...some(10, { type: 'deduction', amount: `${3 + roll(20)}.40`, description: 'Uniforms' }),
  ];
}

const PRINTED = [
  'deductions',
  'state-local',
  'earnings',
  'workers-comp',
  'recap',
  'payroll-report',
  'deduction-report',
  'check-register',
];
export const AUDITED_REPORTS = ['register', 'journal', 'journal-summary', ...PRINTED];

export function paperJob(seed, size = 8, weeks = 2) {
  const roll = dice(seed);
  let number = 0;
  const employees = Array.from({ length: size }, (_, index) => employee(roll, (number += 1 + roll(700)), index));
  const day = (week, offset) => new Date(Date.UTC(1982, 0, 8 + 7 * week + offset)).toISOString().slice(0, 10);
  const payRun = (week) => [
    { do: 'clock', at: `${day(week, -1)}T09:${10 + roll(50)}:00` },
    { do: 'enter', lines: employees.flatMap((each) => linesOf(roll, each)) },
    {
      do: 'register',
      periodEnding: day(week, -6),
      checkDate: day(week, 0),
      cycle: 1,
      firstCheck: 501 + week * size,
      frequencies: ['WK'],
    },
    { do: 'checks' },
    { do: 'post' },
  ];
  return {
    periodTables: ['rates-1982', 'federal-1979', 'georgia-1982', 'philadelphia-1976'],
    company: {
      name: 'Acme Forge Co.',
      shiftDifferential: { 2: '0.25' },
      accounts: { cash: '1020', fit: '2200', fica: '2160' },
    },
    departments: [
      { code: 'SHOP', name: 'SHOP FLOOR', account: '5010' },
      { code: 'OFFC', name: 'OFFICE', account: '5020' },
      { code: 'D10', name: 'YARD', account: '5030' },
    ],
    deductions: [
      { code: 'HLTH', name: 'HEALTH INS', account: '2330' },
      { code: 'PENS', name: 'PENSION', account: '2340' },
      { code: 'VAC', name: 'Vacation', account: '2350' },
      { code: 'CAR', name: 'CAR', kind: 'benefit', account: '6100' },
    ],
    employees,
    steps: [
      ...Array.from({ length: weeks }, (_, week) => payRun(week)).flat(),
      ...PRINTED.map((report) => ({ do: 'print', report })),
    ],
  };
}

/** The company's job, the volume that it leaves, and what it printed. */
export async function paperCompany(...choices) {
  const job = jobFile(paperJob(...choices));
  return { job, ...(await run(job)) };
}
