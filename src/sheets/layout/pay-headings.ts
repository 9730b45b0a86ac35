// What a column of a pay sheet can mean, and the headings that usually say so.
import { LINE_TYPES, PAID_BY_THE_HOUR, type LineType } from '../../apps/payroll/model/line.ts';
import { keysOf } from '../../common/lists.ts';
import { plainHeading } from '../headings.ts';
import { TYPE_WORDS, lookUp, vocabulary } from '../words.ts';
import { isDayHeading, withoutDay } from './day-headings.ts';
import { IGNORE, PERSON_HEADINGS, isNeverPay } from './person-headings.ts';

const HOURS = '(hours?|hrs?)';
const UNIT = '(h|hrs|hours|decimal|hhmm(ss)?|hmm)?';
const PAUSE = '(unpaid)?(break|lunch|meal|pause)(break)?s?';
const PUNCH = '(clock|clocked|punch|time|check|sign|shift|local|actual|am|pm|morning|afternoon)?';

const HEADINGS = vocabulary({
  employee: `${PERSON_HEADINGS.number}|user|username|worker|staff|person|member|teammember|resource`,
  name: PERSON_HEADINGS.name,
  'first-name': PERSON_HEADINGS.first,
  'middle-name': PERSON_HEADINGS.middle,
  'last-name': PERSON_HEADINGS.last,
  ssn: PERSON_HEADINGS.ssn,
  type: '(pay|line|earnings?|hours?|time|entry|wage)?type|(pay|earnings?|earn|hours?)code|pay(component|item|category)|payrollitem|earning',
  hours: `(no|numberof|paid|payroll|net|decimal|actual|work|daily|tracked|logged)?${HOURS}(worked|paid|decimal)?|totalpaidhours|workedhours|(shift)?length|(duration|time|timeworked|timespent)${UNIT}`,
  minutes: '(duration|time|work|total)?(minutes|mins?)(worked)?',
  total: `(total|tot|weekly|week|weeklytotal|weektotal|dailytotal|grandtotal)${HOURS}(worked)?|${HOURS}total|(weekly|week|daily|grand|row)?total${UNIT}|totalwork(ed)?hours|total(time|duration)|paidtotal|sum`,
  'week-hours': `(week|wk)[1-6]${HOURS}?`,
  rate: '(temp|pay|hourly|hourlypay|wage|base|reg|regular)?rate(amount)?((per)?(hour|hr))?|hourlywage|hourly',
  amount: 'amount|amt',
  gross: '(gross|total|estimated|est)(pay|wages?|earnings|amount)(amount)?|gross(amount)?|pay|wages|earnings|earned',
  date: '(work|line|entry|shift|start|local|clockin|punch|in|spent)?date(worked|in)?|day|workday',
  'end-date': '(end|stop|clockout|out)date|dateout',
  week: '(week|wk)(no|#|number|of|ending|end|ended|starting|start|beginning|commencing)?(date)?|we',
  in: `${PUNCH}(in|start|started|begin|from|arrival|arrived)(date)?(time|at)?\\d?|(clock|time)on`,
  out: `${PUNCH}(out|end|ended|stop|finish|to|until|departure)(date)?(time|at)?\\d?|clockoff`,
  'break-time': `${PAUSE}\\d?(start|end|in|out|begin)s?(time)?|(out|in|start|end)(for|from|of|to)?${PAUSE}`,
  'break-minutes': `${PAUSE}(length|duration|time)?(in)?(minutes|mins?)`,
  'break-hours': `${PAUSE}(length|duration|time)?(in)?(hours|hrs?|h)(unpaid)?`,
  break: `(less|total)?${PAUSE}(length|duration|time|total)?`,
  department: `(temp|worked)?(${PERSON_HEADINGS.department})`,
  shift: 'shift(no|#|number|code)?',
  job: 'job(no|#|number)?',
  code: '(ded|deduction|benefit)?code',
  description: 'description',
  account: 'account',
  taxable: 'taxable',
  // Payroll services give further kinds of pay as pairs of columns: a code, and then its figure.
  'other-type': '(hours|earnings)[345]code|other(hours|earnings)code|adjustdedcode',
  'other-hours': 'hours[345]amount|otherhours(amount)?',
  'other-amount': 'earnings[345]amount|otherearningsamount|adjustdedamount',
});

/** Figures that a time tracker or a payroll service adds, and that pay nobody. */
const NOT_PAY = new RegExp(
  '^(non)?(billable|billing|billed|bill|invoice)|labou?rcost|^(total)?(cost|internal)(rate|amount|price)?$|^(schedule|expected|budget)|' +
    'estimate$|^original(on|off|start|end)|^(breakcount|employeebasehourlyrate)$|' +
    'vsscheduled|^(variance|difference|hoursrounded|roundedhours|paidbreaks?|breakhourspaid|checkseq(number)?|' +
    '(co|company|client|customer|batch|project|task|activity|entry|timesheet|store|site|location|area|cost|gustoemployee)(id|code|no|number|#|center)?|' +
    'jobcode\\d?|paygroup|pay(period|date)|checkdate|period(no|number|start|end|ending)?|year|month|tz|timezone|exemptions|allowances)$|' +
    '(ytd|balance|accrued|accrual|available|remaining)',
);

/** A sheet that was also the register has these. They are calculated afresh. */
const CALCULATED =
  /^(net(pay|amount)|fica|fit|fwt|medicare|(fed|federal|state|local|fica|socialsecurity)(income)?(tax|wh|withholding))$/;
/** Another system's key to a record of its own: Time ID, account_id. */
const FOREIGN_KEY = /[ _.]id$/i;

/** The kind of pay that a column of its own holds, and whether as hours, an amount or a rate. */
export interface TypedMeaning {
  readonly type: LineType;
  readonly figure: 'hours' | 'amount' | 'rate';
  readonly code?: string;
}

const TYPED = new Map<string, TypedMeaning>(
  keysOf(LINE_TYPES).flatMap((type): [string, TypedMeaning][] => {
    if (type === 'deduction' || type === 'benefit') return [];
    if (!PAID_BY_THE_HOUR.includes(type)) return [[type, { type, figure: 'amount' }]];
    const hours = type === 'salary' ? 'salary-hours' : type;
    const figures: [string, TypedMeaning][] = [
      [hours, { type, figure: 'hours' }],
      [`${type}-amount`, { type, figure: 'amount' }],
    ];
    return type === 'overtime' || type === 'premium'
      ? [...figures, [`${type}-rate`, { type, figure: 'rate' }]]
      : figures;
  }),
);

/** A deduction or a benefit has its code after it: "deduction INS". */
export function typedMeaning(meaning = ''): TypedMeaning | undefined {
  const [, type, code] = /^(deduction|benefit)[ :](\S{1,4})$/.exec(meaning) ?? [];
  return code ? { type: type as LineType, figure: 'amount', code: code.toUpperCase() } : TYPED.get(meaning);
}

export const PAY_MEANINGS: readonly string[] = [...HEADINGS.map(([meaning]) => meaning), 'day', ...TYPED.keys()];
export const IDENTITIES: readonly string[] = ['employee', 'name', 'first-name', 'last-name', 'ssn'];

const WORK = ['hours', 'minutes', 'total', 'day', 'week-hours', 'in', 'out', 'amount', 'other-hours', 'other-amount'];

/** A sheet with such a column is surely about pay. Vacation and Sick could be an employee list's balances. */
export const isSurelyPay = (meaning = ''): boolean => [...WORK, 'regular', 'overtime'].includes(meaning);
export const isPay = (meaning = ''): boolean =>
  isSurelyPay(meaning) || meaning === 'gross' || (typedMeaning(meaning)?.figure ?? 'rate') !== 'rate';

function typedHeading(plain: string): string | undefined {
  const [, before = '', word = '', after = ''] =
    /^(?:total|daily|weekly|(?:week|wk)\d)?(?:(hours|hrs)|pay|earnings|wages|amount)?(.+?)(?:hours|hrs|hr|h|(rate)(?:amount)?|(?:pay|earnings|wages|amt)?(?:amount)?)(?:worked|used|taken|(?:week|wk)\d)?$/.exec(
      plain,
    ) ?? [];
  const type = lookUp(TYPE_WORDS, word);
  if (!type) return undefined;
  const isMoney = !before && /pay|earnings|wages|amt|amount/.test(plain);
  const meaning = after ? `${type}-rate` : isMoney && PAID_BY_THE_HOUR.includes(type) ? `${type}-amount` : type;
  // Bonus hours are no amount.
  return TYPED.has(meaning) && (PAID_BY_THE_HOUR.includes(type) || !/hours|hrs/.test(plain)) ? meaning : undefined;
}

/** A dollar sign or a currency in a heading says that its figures are money. */
const plainPayHeading = (heading: string): string =>
  plainHeading(heading.replace(/\$|\b(USD|EUR|GBP|CAD|AUD)\b/gi, 'amount')).replace('amountamount', 'amount');

export function payMeaning(heading: string): string | undefined {
  if (isDayHeading(heading)) return 'day';
  const plain = plainPayHeading(withoutDay(heading)).replace(/^timesheet(?!id|no|number|#|code)/, '');
  const meaning = lookUp(HEADINGS, plain) ?? typedHeading(plain);
  // "Employee?" asks whether the person is one.
  if (meaning === 'employee' && heading.endsWith('?')) return IGNORE;
  const paysNobody = isNeverPay(plain) || NOT_PAY.test(plain) || CALCULATED.test(plain) || FOREIGN_KEY.test(heading);
  return meaning ?? (paysNobody ? IGNORE : undefined);
}
