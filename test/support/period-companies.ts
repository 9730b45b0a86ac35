// Companies as an auditor meets them: on the shipped tables, paid week after week. The same seed gives the same job.
import { daysAfter, quarterOf, yearOf } from '../../src/common/dates.ts';

export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const whole = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    whole,
    chance: (share) => next() < share,
    pick: (choices) => choices[whole(0, choices.length - 1)],
    figure: (least, most, step = 0.01) => (whole(least / step, most / step) * step).toFixed(2),
  };
}

const TAX_CODES = {
  georgia: 'SGA',
  ohio: 'SOH',
  pennsylvania: 'SPA',
  philadelphia: 'LPHL',
  cleveland: 'LCLE',
  kansas: 'LKC',
  st: 'LSTL',
  california: 'DCA',
  eic: 'F003',
};
const WEEKS_APART = { WK: 1, BW: 2, SM: 2, MO: 4 };
const SURNAMES = ['Abbott', 'Page', 'Total', 'Okafor', 'Lindqvist', 'Moreau', "O'Hara", 'Santos', 'Whitlock', 'Yee'];

const USUAL = {
  seed: 1,
  size: 30,
  weeks: 20,
  firstPayday: '1981-01-09',
  tables: ['rates-1981', 'federal-1979', 'georgia-1982', 'philadelphia-1976'],
  frequencies: ['WK'],
  /** Any of: tips, shifts, pre-tax, benefits, limits, extras, changes, specials, sessions, leave, opening. */
  features: [],
  company: {},
  /** Gives more fields for a week's register step, or steps to go before it. */
  register: () => ({}),
  before: () => [],
};

function employeeOf(index, { tables, frequencies }, has, { whole, chance, pick, figure }) {
  const frequency = frequencies[index % frequencies.length];
  const weeks = WEEKS_APART[frequency];
  const payType = index % 4 === 0 ? pick(['S', 'S', 'N']) : 'H';
  const codes = tables.flatMap((id) => TAX_CODES[id.split('-')[0]] ?? []);
  const states = codes.filter((code) => code.startsWith('S'));
  const others = codes.filter((code) => /^[LD]/.test(code) && chance(0.6));
  const isTipped = has('tips') && index % 4 === 1;
  const pay =
    payType === 'H'
      ? { rate: isTipped ? '2.01' : figure(4, 12, 0.05) }
      : { salary: figure(250 * weeks, 700 * weeks, 2.5) };
  const deductions = [
    chance(0.6) && { code: 'HLTH', amount: figure(2, 9, 0.05) },
    chance(0.4) && { code: 'PENS', percent: pick(['2', '3.5', '5']), taxable: !has('pre-tax') },
    chance(0.3) && { code: 'DUES', amount: '6.00', frequency: pick([1, 5, 6]) },
    has('limits') && chance(0.4) && { code: 'LOAN', amount: '15.00', limit: figure(40, 140, 1) },
    has('benefits') && chance(0.4) && { code: 'CAR', amount: '12.50' },
    has('benefits') && chance(0.4) && { code: 'WELF', hourlyRate: '0.125', taxable: false },
  ];
  return {
    number: 100 + index * 10,
    name: `${String.fromCharCode(65 + (index % 26))}. ${pick(SURNAMES)}`,
    ssn: String(index + 1).padStart(9, '0'),
    department: pick(['SHOP', 'OFFC', 'YARD']),
    frequency,
    payType,
    // The first is paid enough to pass the FICA limit.
    ...(index === 0 && !has('opening') ? { salary: `${2150 * weeks}.00` } : pay),
    ...(index === 0 && has('opening') && { ytd: { gross: '28123.45', taxable: '28123.45', ficaWages: '28123.45' } }),
    tipped: isTipped,
    shift: has('shifts') ? whole(1, 3) : 1,
    marital: pick(['S', 'M']),
    exemptions: whole(0, 4),
    extraAmount: has('extras') && index % 5 === 2 ? pick(['5', '7.50', '10']) : undefined,
    eic: codes.includes('F003') && payType === 'H' && chance(0.5) ? pick(['S', 'B']) : undefined,
    vacationAccrual: has('leave') ? '1.54' : undefined,
    taxes: [...(states.length > 0 ? [pick(states)] : []), ...others].map((code) => ({
      code,
      exemptions: [whole(0, 2), whole(0, 3)],
    })),
    deductions: deductions.filter(Boolean),
  };
}

function linesOf({ number, payType, frequency, tipped }, has, { whole, chance, pick, figure }) {
  const weeks = WEEKS_APART[frequency];
  const lines = [
    payType === 'H' && {
      type: 'regular',
      hours: chance(0.5) ? String(40 * weeks) : figure(20 * weeks, 40 * weeks, 0.25),
    },
    payType !== 'S' &&
      chance(0.3) && { type: 'overtime', hours: figure(1, 9, 0.5), shift: has('shifts') ? whole(1, 3) : undefined },
    tipped && { type: 'tips', amount: figure(10, 160) },
    has('leave') && chance(0.15) && { type: pick(['vacation', 'holiday', 'sick']), hours: '8' },
    has('specials') &&
      chance(0.05) && {
        type: pick(['taxable-adjustment', 'nontaxable-adjustment', 'advance', 'advance-repayment']),
        amount: figure(10, 90),
      },
    has('specials') && chance(0.05) && { type: 'deduction', code: 'TOOL', amount: figure(5, 30) },
  ];
  return lines.filter(Boolean).map((line) => ({ employee: number, ...line }));
}

function changeOf(employee, { pick, whole, figure }) {
  const raise =
    employee.payType === 'H' ? { rate: figure(5, 13, 0.05) } : { salary: (Number(employee.salary) + 25).toFixed(2) };
  return {
    number: employee.number,
    ...pick([raise, raise, { exemptions: whole(0, 5), marital: 'M' }, { name: 'N. Newname' }]),
  };
}

export function periodCompany(options = {}) {
  const shape = { ...USUAL, ...options };
  const random = randomFrom(shape.seed);
  const has = (feature) => shape.features.includes(feature);
  const employees = Array.from({ length: shape.size }, (_, index) => employeeOf(index, shape, has, random));
  let nextCheck = 1001;
  let lastRun;

  const steps = Array.from({ length: shape.weeks }, (_, week) => {
    const checkDate = daysAfter(shape.firstPayday, 7 * week);
    const lastDate = daysAfter(checkDate, -7);
    const frequencies = shape.frequencies.filter((each) => week % WEEKS_APART[each] === 0);
    const paid = employees.filter(({ frequency }) => frequencies.includes(frequency));
    const own = [{ do: 'clock', at: `${daysAfter(checkDate, -1)}T09:${10 + (week % 50)}:07` }];
    if (week > 0 && quarterOf(checkDate) !== quarterOf(lastDate)) {
      const closesYear = yearOf(checkDate) !== yearOf(lastDate);
      own.push({ do: 'close', period: closesYear ? 'year' : 'quarter' });
      if (closesYear) lastRun = undefined;
    }
    if (has('changes') && week === Math.floor(shape.weeks / 2))
      own.push({
        do: 'update',
        employees: employees.filter(() => random.chance(0.4)).map((each) => changeOf(each, random)),
      });
    own.push(...shape.before(week));
    if (paid.length === 0) return own;

    const lines = paid.flatMap((each) => linesOf(each, has, random));
    const kind = has('specials') ? random.pick(['manual', 'payoff', 'reversal', undefined]) : undefined;
    if (kind === 'reversal' && lastRun)
      own.push({ do: 'special', kind, check: lastRun.first + random.whole(0, lastRun.count - 1) });
    if (kind === 'manual' || kind === 'payoff') {
      const bonus = [{ type: 'taxable-adjustment', amount: random.figure(100, 300) }];
      const check = kind === 'payoff' ? 500 + week : undefined;
      own.push({
        do: 'special',
        kind,
        check,
        employee: random.pick(employees).number,
        lines: bonus,
        taxes: { F001: '20.00', F002: '9.10' },
      });
    }
    if (has('sessions') && lines.length > 2) {
      const half = Math.floor(lines.length / 2);
      const mistake = 1 + half + Number(kind === 'manual' || kind === 'payoff');
      own.push({ do: 'enter', lines: [...lines.slice(half), ...lines.slice(0, 1)].slice(-half - 1) });
      own.push({ do: 'enter', lines: lines.slice(0, lines.length - half), delete: [mistake] });
    } else own.push({ do: 'enter', lines });

    const request = { periodEnding: daysAfter(checkDate, -6), checkDate, cycle: 1 + (week % 4), frequencies };
    own.push(
      { do: 'register', ...request, firstCheck: nextCheck, ...shape.register(week) },
      { do: 'checks' },
      { do: 'post' },
    );
    lastRun = { first: nextCheck, count: paid.length };
    nextCheck += paid.length + Number(kind === 'manual');
    return own;
  });

  const named = (kind) => (code) => ({ code, name: `${code} PLAN`, kind });
  return {
    periodTables: shape.tables,
    company: {
      name: 'Generated Company',
      ...(has('shifts') && { shiftDifferential: { 2: '0.15', 3: '0.275' } }),
      ...shape.company,
    },
    departments: ['SHOP', 'OFFC', 'YARD'].map((code) => ({ code, name: `THE ${code}` })),
    deductions: [
      ...['HLTH', 'PENS', 'DUES', 'LOAN', 'TOOL'].map(named('deduction')),
      ...['CAR', 'WELF'].map(named('benefit')),
    ],
    taxes: shape.taxes,
    employees,
    steps: steps.flat(),
  };
}
