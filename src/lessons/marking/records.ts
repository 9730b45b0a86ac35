// How the learner's master files differ from the right ones.
import { deduction, department, job } from '../../apps/payroll/model/codes.ts';
import { company } from '../../apps/payroll/model/company.ts';
import { employee, employeeDeduction, employeeTax } from '../../apps/payroll/model/employee.ts';
import { find, keyOf, type MasterFiles } from '../../apps/payroll/model/master.ts';
import { tax } from '../../apps/payroll/model/tax.ts';
import { groupBy } from '../../common/lists.ts';
import type { GroupField } from '../../records/field.ts';
import { leaves, type Leaf } from '../../records/paths.ts';

type Keyed = Parameters<typeof keyOf>[0];
/** Tells by a record's member whether it is compared. */
type Marked = (member: string) => boolean;

/** What posting moves. A difference there is worth saying only when no wrong check explains it. */
const BALANCES = [
  ...['ytd', 'qtd', 'excluded', 'toDate', 'medicareNotPaid', 'negativePay', 'advanceBalance', 'auxiliaryBalance'],
  ...['vacationAvailable', 'holidayAvailable', 'sickAvailable'],
];
/** These depend on the route taken, or are compared by their codes. */
const NEVER_MARKED = ['nextBatch', 'nextJournal', 'yearSums', 'taxes', 'deductions'];
/** Whoever adds an employee may make these up. */
const FREE_WHEN_NEW = ['shortName', 'occupation'];

const isTerm: Marked = (member) => !BALANCES.includes(member) && !NEVER_MARKED.includes(member);
const isBalance: Marked = (member) => BALANCES.includes(member);

/** An address is one thing however its lines are broken, and so are a tax's tables. */
const partOf = ({ path }: Leaf): string => (path[0] === 'address' || path[0] === 'tables' ? path[0] : path.join('.'));

/** Capitals, blanks and stops make no difference to a name. */
const spelled = (part: readonly Leaf[]): string =>
  part
    .map(({ field, text }) => (field.holds === 'text' ? text.toUpperCase().replace(/[\s.,]/g, '') : `${text} `))
    .join('');

const shown = (part: readonly Leaf[]): string =>
  part
    .map(({ text }) => text)
    .join(' ')
    .trim() || 'blank';

function fieldFaults(subject: string, record: GroupField, got: object, right: object, isMarked: Marked): string[] {
  const partsOf = (value: object): Map<string, Leaf[]> =>
    groupBy(
      leaves(record, value, 'keyed').filter(({ path }) => isMarked(String(path[0]))),
      partOf,
    );
  const [gotParts, rightParts] = [partsOf(got), partsOf(right)];
  return [...new Set([...rightParts.keys(), ...gotParts.keys()])].flatMap((name) => {
    const [is, shouldBe] = [gotParts.get(name) ?? [], rightParts.get(name) ?? []];
    const [leaf] = [...shouldBe, ...is];
    // A list's last places may be left out or keyed as 0.
    const isNothing = [...is, ...shouldBe].every(({ text }) => text === '0');
    if (!leaf || isNothing || spelled(is) === spelled(shouldBe)) return [];
    if (name === 'tables') return [`${subject}: the tax tables are not the right ones.`];
    const period = { ytd: ' for the year', qtd: ' for the quarter' }[String(leaf.path[0])] ?? '';
    return [`${subject}: ${leaf.field.label}${period} is ${shown(is)}, and should be ${shown(shouldBe)}.`];
  });
}

function fileFaults<Entry extends Keyed>(
  got: readonly Entry[],
  right: readonly Entry[],
  nameOf: (entry: Entry) => string,
  compare: (got: Entry, right: Entry) => string[],
): string[] {
  return [
    ...right.flatMap((entry) => {
      const found = find(got, keyOf(entry));
      return found ? compare(found, entry) : [`${nameOf(entry)} is not on file, and should be.`];
    }),
    ...got
      .filter((entry) => !find(right, keyOf(entry)))
      .map((entry) => `${nameOf(entry)} is on file, and should not be.`),
  ];
}

function codeFaults<Entry extends Keyed>(
  record: GroupField,
  got: readonly Entry[],
  right: readonly Entry[],
  isMarked: Marked,
  owner = '',
): string[] {
  const nameOf = (entry: Entry): string =>
    `${owner ? `${owner}'s ${record.label.toLowerCase()}` : record.label} ${keyOf(entry)}`;
  return fileFaults(got, right, nameOf, (is, shouldBe) =>
    fieldFaults(nameOf(shouldBe), record, is, shouldBe, isMarked),
  );
}

const employeeFaults = (got: MasterFiles, right: MasterFiles, markedFor: (number: number) => Marked): string[] =>
  fileFaults(
    got.employees,
    right.employees,
    ({ number, name }) => `Employee ${number}, ${name},`,
    (is, shouldBe) => {
      const { name, number } = shouldBe;
      const isMarked = markedFor(number);
      return [
        ...fieldFaults(name, employee, is, shouldBe, isMarked),
        ...codeFaults(employeeTax, is.taxes, shouldBe.taxes, isMarked, name),
        ...codeFaults(employeeDeduction, is.deductions, shouldBe.deductions, isMarked, name),
      ];
    },
  );

export const recordFaults = (got: MasterFiles, right: MasterFiles, start: MasterFiles | undefined): string[] => [
  ...fieldFaults('The company', company, got.company, right.company, isTerm),
  ...codeFaults(department, got.departments, right.departments, isTerm),
  ...codeFaults(deduction, got.deductions, right.deductions, isTerm),
  ...codeFaults(tax, got.taxes, right.taxes, isTerm),
  ...codeFaults(job, got.jobs, right.jobs, isTerm),
  ...employeeFaults(got, right, (number) =>
    start && find(start.employees, number) ? isTerm : (member) => isTerm(member) && !FREE_WHEN_NEW.includes(member),
  ),
];

export const balanceFaults = (got: MasterFiles, right: MasterFiles): string[] =>
  employeeFaults(got, right, () => isBalance);
