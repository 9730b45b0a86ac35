// A company of any size, and a year of weekly batches for it. The same size always gives the same job.
const DAY = 86_400_000;
const dateOfWeek = (week, offset) =>
  new Date(Date.UTC(1982, 0, 8) + (week * 7 + offset) * DAY).toISOString().slice(0, 10);
const quarterOf = (date) => Math.ceil(Number(date.slice(5, 7)) / 3);

function employee(index) {
  const isSalaried = index % 5 === 0;
  return {
    number: index + 1,
    name: `Employee number ${index + 1}`,
    ssn: String(index + 1).padStart(9, '0'),
    address: [`${index + 1} Sample St.`, 'Atlanta, GA 30301'],
    department: `D${index % 8}`,
    frequency: 'WK',
    payType: isSalaried ? 'S' : 'H',
    ...(isSalaried ? { salary: `${400 + (index % 300)}.50` } : { rate: `${4 + (index % 7)}.${100 + (index % 877)}` }),
    marital: index % 3 ? 'M' : 'S',
    exemptions: index % 4,
    vacationAccrual: '1.54',
    taxes: [{ code: 'SGA', exemptions: [1, index % 3] }, ...(index % 2 ? [{ code: 'LPHL' }] : [])],
    deductions: [
      { code: 'HLTH', amount: '3.20' },
      ...(index % 3 ? [] : [{ code: 'PENS', percent: '2', taxable: false }]),
    ],
  };
}

export const masterData = (size) => ({
  format: 'datamaster-job/1',
  periodTables: ['rates-1982', 'federal-1979', 'georgia-1982', 'philadelphia-1976'],
  company: { name: 'Benchmark Company', accounts: { cash: '1020', fit: '2200', fica: '2160' } },
  departments: Array.from({ length: 8 }, (_, index) => ({
    code: `D${index}`,
    name: `DEPT ${index}`,
    account: `50${index}0`,
  })),
  deductions: [
    { code: 'HLTH', name: 'HEALTH', account: '2330' },
    { code: 'PENS', name: 'PENSION', account: '2340' },
  ],
  employees: Array.from({ length: size }, (_, index) => employee(index)),
});

export const linesOf = (size, week) =>
  Array.from({ length: size }, (_, index) => index).flatMap((index) =>
    index % 5 === 0
      ? []
      : [
          { employee: index + 1, type: 'regular', hours: `${36 + ((index + week) % 5)}.25` },
          ...((index + week) % 4 ? [] : [{ employee: index + 1, type: 'overtime', hours: '3.5' }]),
        ],
  );

export const WEEKS = 52;

export const yearOfSteps = (size, weeks = WEEKS) =>
  Array.from({ length: weeks }, (_, week) => {
    const checkDate = dateOfWeek(week, 0);
    return [
      { do: 'clock', at: `${checkDate}T09:00:00` },
      ...(week > 0 && quarterOf(checkDate) > quarterOf(dateOfWeek(week - 1, 0))
        ? [{ do: 'close', period: 'quarter' }]
        : []),
      { do: 'enter', lines: linesOf(size, week) },
      {
        do: 'register',
        periodEnding: dateOfWeek(week, -6),
        checkDate,
        cycle: 1 + (week % 4),
        firstCheck: 1 + week * size,
        frequencies: ['WK'],
      },
      { do: 'checks' },
      { do: 'post' },
    ];
  }).flat();
