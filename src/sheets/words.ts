// The usual names of coded values. Each pattern is matched against the whole of a plain word.
import type { LineType } from '../apps/payroll/model/line.ts';
import { plainHeading } from './headings.ts';

export type Vocabulary<Value extends string = string> = readonly (readonly [Value, RegExp])[];

export const vocabulary = <Value extends string>(patterns: Partial<Record<Value, string>>): Vocabulary<Value> =>
  (Object.entries(patterns) as [Value, string][]).map(([value, pattern]) => [value, new RegExp(`^(?:${pattern})$`)]);

export const lookUp = <Value extends string>(words: Vocabulary<Value>, plain: string): Value | undefined =>
  words.find(([, pattern]) => pattern.test(plain))?.[0];

export const TYPE_WORDS = vocabulary<LineType>({
  regular: 'reg|regular(time)?|straight(time)?|normal|ordinary|std|standard',
  overtime: '(ot|overtime)(1|x?15x?)?|time(and|&)?a?half',
  premium: 'prem|premium|dt|dbl|(dbl|double)(time|ot|overtime)|ot2|(ot|overtime)(x2|2x)',
  vacation: 'vac|vaca|vacation|pto|paidtimeoff|annualleave',
  holiday: 'hol|holiday|publicholiday',
  sick: 'sick(leave|time)?|paidsick(leave)?',
  'taxable-adjustment': 'bonus(es)?|commissions?|taxableadjustment',
  'nontaxable-adjustment': 'nontaxableadjustment',
  tips: '(cash|reported|declared|declaredcash)?tips?',
});

/** As a heading these could mean something else: "Hourly" is a rate. */
const TYPE_CELLS = vocabulary<LineType>({ regular: 'hourly|work|worked|r|st', salary: 'sal|salary|salaried' });

export function lineTypeOf(cell: string): LineType | undefined {
  const plain = plainHeading(cell).replace(/(?<=.)(hours|hrs|pay|earnings)$/, '');
  return lookUp(TYPE_WORDS, plain) ?? lookUp(TYPE_CELLS, plain);
}

/** A word for a type of pay other than the usual hours. */
export const isOtherPay = (cell: string): boolean => !['regular', 'salary'].includes(lineTypeOf(cell) ?? 'regular');

const UNPAID =
  /^((unpaid|lunch|meal)?break|lunch|unpaid.*|.*withoutpay|nopay|lwop|rejected|denied|declined|deleted|discarded|void(ed)?|cancell?ed)$/;

/** A word for hours that may not be meant to be paid. */
export const isUnpaid = (cell: string): boolean => UNPAID.test(plainHeading(cell));

const STATES =
  'AL alabama,AK alaska,AZ arizona,AR arkansas,CA california,CO colorado,CT connecticut,DE delaware,' +
  'DC districtofcolumbia,FL florida,GA georgia,HI hawaii,ID idaho,IL illinois,IN indiana,IA iowa,KS kansas,' +
  'KY kentucky,LA louisiana,ME maine,MD maryland,MA massachusetts,MI michigan,MN minnesota,MS mississippi,' +
  'MO missouri,MT montana,NE nebraska,NV nevada,NH newhampshire,NJ newjersey,NM newmexico,NY newyork,' +
  'NC northcarolina,ND northdakota,OH ohio,OK oklahoma,OR oregon,PA pennsylvania,PR puertorico,RI rhodeisland,' +
  'SC southcarolina,SD southdakota,TN tennessee,TX texas,UT utah,VT vermont,VA virginia,WA washington,' +
  'WV westvirginia,WI wisconsin,WY wyoming';

/** By the name of the field. "Bimonthly" and "Head of household" are not here, since each could be either of two. */
const FIELD_WORDS: Readonly<Partial<Record<string, Vocabulary>>> = {
  frequency: vocabulary({
    WK: 'w|wkly|week|weekly|everyweek',
    BW: 'b|biwkly|biweekly|fortnightly|every(2|two)weeks|everyotherweek',
    SM: 'semimonthly|twice(a|per)?month(ly)?',
    MO: 'month|monthly|everymonth',
  }),
  payType: vocabulary({
    H: '(hr|hour|hourly|perhour|paidbythehour)(nonexempt)?',
    S: '(sal|salary|salaried)(exempt|noovertime)?|exempt',
    N: '(salary|salaried)(nonexempt|eligibleforovertime)',
  }),
  marital: vocabulary({
    S: 'single|unmarried|singleormarriedfilingseparately|marriedbutwithholdat(higher)?singlerate',
    M: 'married|marriedfilingjointly|mfj',
  }),
  shift: vocabulary({
    1: '(1st|first)(shift)?|shift1',
    2: '(2nd|second)(shift)?|shift2',
    3: '(3rd|third)(shift)?|shift3',
  }),
  state: vocabulary(Object.fromEntries(STATES.split(',').map((state) => [state.slice(0, 2), state.slice(3)]))),
};

export const hasWords = (field: string): boolean => FIELD_WORDS[field] !== undefined;

/** The code that a word stands for in this field. */
export function codeOf(field: string, cell: string): string | undefined {
  const words = FIELD_WORDS[field];
  return words && lookUp(words, plainHeading(cell));
}

/** What people put in a cell to say that there is nothing in it. */
export const isNothing = (cell: string): boolean => cell === '' || /^(\$? ?-+|n\/?a|none|nil|null|off)$/i.test(cell);
