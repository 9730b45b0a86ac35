// W-2 Copy A on diskette: the MMREF-1 file of 2001.
import { ZERO } from '../../../common/money.ts';
import { refuse } from '../../../common/refusal.ts';
import { wrap } from '../../../common/text.ts';
import type { Payee } from '../../payroll/model/employee.ts';
import type { PayYear } from '../../payroll/model/ledgers.ts';
import type { W2SetUp } from '../files.ts';
import * as messages from '../messages.ts';
import {
  dataFile,
  employerIdentification,
  fixedRecord,
  forEmployee,
  type DataFile,
  type Positioned,
} from './fixed-record.ts';
import { federalFigures, nameParts, totalFigures, wageEarners, type FederalFigures } from './wage-statement.ts';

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

/** Location, delivery address, city, state, ZIP and its extension, one after another from `first`. */
function addressFields(first: number, whose: string, address: readonly string[]): Positioned[] {
  const [, city = '', state = '', zip = '', extension = ''] =
    /^(.+?),? +([A-Za-z]{2}) +(\d{5})(?:-?(\d{4}))?$/.exec(address.at(-1) ?? '') ??
    refuse(messages.needsCityLine(whose));
  const street = address.slice(0, -1).filter(Boolean);
  // A street too long for its field starts in the location field, if that is free.
  const lines = street.length === 1 ? wrap(street[0] ?? '', ADDRESS_WIDTH) : street;
  const [location = '', ...delivery] = lines.length > 1 ? lines : ['', ...lines];
  let at = first;
  const next = (width: number, text: string): Positioned => [at, (at += width) - 1, text];
  return [
    next(ADDRESS_WIDTH, location),
    next(ADDRESS_WIDTH, delivery.join(' ')),
    next(ADDRESS_WIDTH, city),
    next(2, state),
    next(5, zip),
    next(4, extension),
  ];
}

function wageRecord(year: PayYear, employee: Payee): string {
  const { first, middle, last, suffix } = nameParts(employee.name.replaceAll('.', ''));
  const figures = federalFigures(year, employee);
  return record(
    'RW',
    [3, 11, employee.ssn.replaceAll('-', '')],
    [12, 26, first],
    [27, 41, middle],
    [42, 61, last],
    [62, 65, suffix],
    ...addressFields(66, 'the employee', employee.address),
    ...AMOUNTS.flatMap(([at, , name]): Positioned[] => (at ? [[at, at + 10, name ? figures[name] : ZERO]] : [])),
    [486, 486, 0],
    [488, 488, employee.pension ? 1 : 0],
    [489, 489, 0],
  );
}

export function mmrefFile(year: PayYear, { contact, telephone, email = '', pin = '' }: W2SetUp): DataFile {
  const { name, address } = year.company;
  const ein = employerIdentification(year.company);
  if (!contact || !telephone) refuse(messages.needsSetUp());
  const employees = wageEarners(year);
  const totals = totalFigures(year, employees);
  const at = (first: number): Positioned[] => addressFields(first, 'the company', address);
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
    ...employees.map((employee) => forEmployee(employee.number, () => wageRecord(year, employee))),
    record(
      'RT',
      [3, 9, employees.length],
      ...AMOUNTS.map(([, first, figure]): Positioned => [first, first + 14, figure ? totals[figure] : ZERO]),
    ),
    record('RF', [8, 16, employees.length]),
  ]);
}
