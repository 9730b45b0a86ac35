// W-2 Copy A on diskette: the MMREF-1 file of 2001.
import { ZERO, add } from '../../../common/money.ts';
import { refuse, type Message } from '../../../common/refusal.ts';
import type { YearPayee } from '../../payroll/model/employee.ts';
import type { PayYear } from '../../payroll/model/ledgers.ts';
import type { W2SetUp } from '../files.ts';
import * as messages from '../messages.ts';
import {
  dataFile,
  employerIdentification,
  fixedRecord,
  forEmployee,
  plainCapitals,
  type DataFile,
  type Positioned,
} from './fixed-record.ts';
import { nameParts } from './name-parts.ts';
import { abbreviated, postalAddress } from './postal-address.ts';
import { federalFigures, totalFigures, wageEarners, type FederalFigures } from './wage-statement.ts';

const RECORD_LENGTH = 512;
const ADDRESS_WIDTH = 22;

/** Where each amount starts in an RW record and in the RT record. Those with no name are always zero. */
const AMOUNTS: readonly (readonly [number | undefined, number, (keyof FederalFigures)?])[] = [
  [188, 10, 'wages'],
  [199, 25, 'fit'],
  [210, 40, 'socialWages'],
  [221, 55, 'socialTax'],
  [232, 70, 'medicareWages'],
  [243, 85, 'medicareTax'],
  [254, 100, 'socialTips'],
  [265, 115, 'eic'],
  [276, 130],
  [287, 145, 'D'],
  [298, 160, 'E'],
  [309, 175, 'F'],
  [320, 190, 'G'],
  [331, 205, 'H'],
  [342, 220],
  [353, 235],
  [375, 265],
  [408, 310],
  [undefined, 325],
  [419, 340],
];

const record = (code: string, ...fields: Positioned[]): string => fixedRecord(RECORD_LENGTH, [[1, 2, code], ...fields]);

/** Fits text to a field: as it is, or else by a rule, and failing that cut. What it shortens, it says. */
type Fit = (text: string, width: number, rule?: (text: string) => string) => string;

const fitting =
  (whose: string, notify: (notice: Message) => void): Fit =>
  (text, width, rule = plainCapitals) => {
    if (plainCapitals(text).length <= width) return text;
    const short = rule(text).slice(0, width).trimEnd();
    notify(messages.shortened(whose, text, short));
    return short;
  };

/** Location, delivery address, city, state, ZIP and its extension: they lie one after another from `first`. */
function addressFields(whose: string, address: readonly string[], fit: Fit): (first: number) => Positioned[] {
  const { location, delivery, city, state, zip, extension } = postalAddress(whose, address, ADDRESS_WIDTH);
  const lines = [location, delivery, city].map((text) => fit(text, ADDRESS_WIDTH, abbreviated));
  return (first) => {
    let at = first;
    const next = (width: number, text: string): Positioned => [at, (at += width) - 1, text];
    return [...lines.map((text) => next(ADDRESS_WIDTH, text)), next(2, state), next(5, zip), next(4, extension)];
  };
}

const initials = (names: string): string =>
  plainCapitals(names)
    .split(' ')
    .map((name) => name.charAt(0))
    .join(' ');

const zeroAmounts = (first: number, width: number, count: number): Positioned[] =>
  Array.from({ length: count }, (_, index) => [first + index * width, first + (index + 1) * width - 1, ZERO]);

/** An RO record follows the RW of someone with tax not collected on tips, and an RU totals them. Each has seven amounts. */
const OPTIONAL_AMOUNTS = 7;
const hasUncollected = ({ A, B }: FederalFigures): boolean => !add(A, B).isZero();
const optionalRecord = ({ A, B }: FederalFigures): string =>
  record('RO', ...zeroAmounts(12, 11, OPTIONAL_AMOUNTS), [23, 33, add(A, B)]);
const optionalTotals = (count: number, { A, B }: FederalFigures): string =>
  record('RU', [3, 9, count], ...zeroAmounts(10, 15, OPTIONAL_AMOUNTS), [25, 39, add(A, B)]);

function wageRecords(year: PayYear, employee: YearPayee, fit: Fit): string[] {
  const { first, middle, last, suffix } = nameParts(employee);
  const undotted = (name: string): string => name.replaceAll('.', '');
  const figures = federalFigures(year, employee);
  const wages = record(
    'RW',
    [3, 11, employee.ssn.replaceAll('-', '')],
    [12, 26, fit(undotted(first), 15)],
    [27, 41, fit(undotted(middle), 15, initials)],
    [42, 61, fit(undotted(last), 20)],
    [62, 65, fit(undotted(suffix), 4)],
    ...addressFields('the employee', employee.address, fit)(66),
    ...AMOUNTS.flatMap(([at, , name]): Positioned[] => (at ? [[at, at + 10, name ? figures[name] : ZERO]] : [])),
    [486, 486, employee.w2Marks?.statutory ? 1 : 0],
    [488, 488, employee.pension ? 1 : 0],
    [489, 489, 0],
  );
  return hasUncollected(figures) ? [wages, optionalRecord(figures)] : [wages];
}

export function mmrefFile(
  year: PayYear,
  { contact, telephone, email = '', pin = '' }: W2SetUp,
  notify: (notice: Message) => void,
): DataFile {
  const { name, address } = year.company;
  const ein = employerIdentification(year.company);
  if (!contact || !telephone) refuse(messages.needsSetUp());
  const employees = wageEarners(year);
  const totals = totalFigures(year, employees);
  const uncollected = employees.filter((employee) => hasUncollected(federalFigures(year, employee))).length;
  const at = addressFields('the company', address, fitting('Company', notify));
  const submitter: Positioned[] = [
    [217, 273, name],
    ...at(274),
    [396, 422, contact],
    [423, 437, telephone.replace(/\D/g, '')],
    [446, 485, email],
  ];
  return dataFile('W2REPORT', [
    // Software code 99 is bought software. Notification is 1 by e-mail, 2 by post.
    record(
      'RA',
      [3, 11, ein],
      [12, 28, pin],
      [29, 29, 0],
      [36, 37, 99],
      [38, 94, name],
      ...at(95),
      ...submitter,
      [499, 499, email ? 1 : 2],
      [500, 500, 'L'],
    ),
    record(
      'RE',
      [3, 6, year.year],
      [8, 16, ein],
      [26, 26, 0],
      [40, 96, name],
      ...at(97),
      [219, 219, 'R'],
      [221, 221, 0],
    ),
    ...employees.flatMap((employee) =>
      forEmployee(employee.number, () => wageRecords(year, employee, fitting(`Employee ${employee.number}`, notify))),
    ),
    record(
      'RT',
      [3, 9, employees.length],
      ...AMOUNTS.map(([, first, figure]): Positioned => [first, first + 14, figure ? totals[figure] : ZERO]),
    ),
    ...(uncollected > 0 ? [optionalTotals(uncollected, totals)] : []),
    record('RF', [8, 16, employees.length]),
  ]);
}
