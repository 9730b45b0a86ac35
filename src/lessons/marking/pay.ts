// How the learner's pay differs from the right pay. Checks are summed with their reversals, so a mended mistake is none.
import type { CalculatedBatch } from '../../apps/payroll/model/batch.ts';
import type { Check } from '../../apps/payroll/model/check.ts';
import { issuedChecks, type IssuedCheck } from '../../apps/payroll/model/issued.ts';
import type { BatchLine, PayType } from '../../apps/payroll/model/line.ts';
import { find, type MasterFiles } from '../../apps/payroll/model/master.ts';
import { shortDate } from '../../common/dates.ts';
import { groupBy } from '../../common/lists.ts';
import { ZERO, add, figureText, subtract, sumOf, type Decimal } from '../../common/money.ts';
import { listed } from '../../common/text.ts';

type Sums = readonly (readonly [what: string, figure: Decimal])[];
interface DatedCheck extends IssuedCheck {
  readonly periodEnding: string;
}

const figure = (value: Decimal): string => figureText(value, { commas: true, leadingZero: true });
const typeName = (type: PayType): string => type.replace('-', ' ');

/** For each thing whose sums differ, by how much: "8.00 too many". */
function differences(got: Sums, right: Sums, [over, under] = ['too much', 'too little']): [string, string][] {
  const excess = new Map<string, Decimal>();
  for (const [what, value] of right) excess.set(what, subtract(excess.get(what) ?? ZERO, value));
  for (const [what, value] of got) excess.set(what, add(excess.get(what) ?? ZERO, value));
  return [...excess]
    .filter(([, by]) => !by.isZero())
    .map(([what, by]) => [what, `${figure(by.abs())} ${by.isNegative() ? under : over}`]);
}

const HOURS: [string, string] = ['too many', 'too few'];

/** From causes to their effects. Only the first that finds anything is said, since the rest would follow from it. */
function figureFaults(got: readonly Check[], right: readonly Check[], master: MasterFiles): string[] {
  const compared = (sumsOf: (check: Check) => Sums, words?: [string, string]): string[] =>
    differences(got.flatMap(sumsOf), right.flatMap(sumsOf), words).map(([what, by]) => `${what} ${by}`);
  const itemName = ({ type, code }: Check['items'][number]): string =>
    code === undefined
      ? `the special ${typeName(type)}`
      : `${type} ${code} (${find(master.deductions, code)?.name ?? 'not on file'})`;

  const hours = compared(
    ({ earnings }) => earnings.map((each) => [`${typeName(each.type)} hours are`, each.hours]),
    HOURS,
  );
  const pay = compared(({ earnings }) => earnings.map((each) => [`${typeName(each.type)} pay is`, each.amount]));
  const charges = compared(({ earnings }) =>
    earnings.map(({ department, job, amount }) => [
      `department ${department}${job === undefined ? '' : `, job ${job},`} is charged`,
      amount,
    ]),
  );
  const items = compared((check) => check.items.map((each) => [`${itemName(each)} is`, each.taken]));
  const taxes = compared((check) => [
    ...check.taxes.map(({ code, taken }) => [`tax ${code} is`, taken] as const),
    ['FICA is', check.amounts.fica],
  ]);
  const net = compared((check) => [['net pay is', check.net]]);
  const first = (...kinds: string[][]): string[] => kinds.find((faults) => faults.length > 0) ?? [];
  return first([...first(hours, pay, charges), ...items], taxes, net);
}

const checksByEmployee = (batches: readonly CalculatedBatch[]): Map<number, DatedCheck[]> =>
  groupBy(
    batches.flatMap((batch) =>
      issuedChecks(batch).map((check) => ({ ...check, periodEnding: batch.run.periodEnding })),
    ),
    ({ payee }) => payee.number,
  );

const reversals = (checks: readonly DatedCheck[]): DatedCheck[] => checks.filter(({ kind }) => kind === 'reversal');

/** Those that pay something, and have not been taken back. */
function standing(checks: readonly DatedCheck[]): DatedCheck[] {
  const reversed = new Set(reversals(checks).map(({ number }) => number));
  return checks.filter(({ kind, number }) => kind !== 'reversal' && !reversed.has(number));
}

function employeeFault(got: readonly DatedCheck[], right: readonly DatedCheck[], master: MasterFiles): string[] {
  const faults = figureFaults(got, right, master);
  const payee = (right[0] ?? got[0])?.payee;
  if (!payee || faults.length === 0) return [];
  const { name, payType, frequency } = payee;
  const [unreversed] = reversals(right).filter(({ number }) => !reversals(got).some((each) => each.number === number));
  if (unreversed) return [`${name}: check ${unreversed.number ?? ''} is wrong, and has not been reversed.`];
  if (standing(got).length === 0 && standing(right).length > 0)
    return [
      `${name} has not been paid.${payType === 'H' ? '' : ` A salary is paid when the register is given its frequency, ${frequency}.`}`,
    ];
  if (right.length === 0 && reversals(got).length === 0)
    return [`${name} is paid ${figure(sumOf(got, ({ amounts }) => amounts.gross))} gross, and should have no check.`];
  return [`${name}: ${listed(faults, 'and')}.`];
}

function dateFaults(got: readonly DatedCheck[], right: readonly DatedCheck[]): string[] {
  const compared = (label: string, textOf: (check: DatedCheck) => string): string[] => {
    const [is, shouldBe] = [got, right].map((checks) =>
      listed([...new Set(standing(checks).map(textOf))].sort(), 'and'),
    );
    return is === shouldBe ? [] : [`The ${label} is ${is ?? ''}, and should be ${shouldBe ?? ''}.`];
  };
  if (standing(got).length === 0 || standing(right).length === 0) return [];
  return [
    ...compared('period ending date', ({ periodEnding }) => shortDate(periodEnding).trim()),
    ...compared('check date', ({ date }) => shortDate(date).trim()),
  ];
}

export function payFaults(
  got: readonly CalculatedBatch[],
  right: readonly CalculatedBatch[],
  master: MasterFiles,
): string[] {
  const [gotChecks, rightChecks] = [checksByEmployee(got), checksByEmployee(right)];
  const pairs = [...new Set([...rightChecks.keys(), ...gotChecks.keys()])].map(
    (number) => [gotChecks.get(number) ?? [], rightChecks.get(number) ?? []] as const,
  );
  const faults = pairs.flatMap(([is, shouldBe]) => employeeFault(is, shouldBe, master));
  // The cycle counts only through the deductions that it makes due, so it is named as a likely cause and no more.
  const [cycle, rightCycle] = [got, right].map((batches) => batches.at(-1)?.run.cycle);
  const isCycleWrong = faults.length > 0 && cycle !== undefined && rightCycle !== undefined && cycle !== rightCycle;
  return [
    ...new Set(pairs.flatMap(([is, shouldBe]) => dateFaults(is, shouldBe))),
    ...(isCycleWrong
      ? [`The pay cycle is ${cycle}, and should be ${rightCycle}. It decides which deductions are due.`]
      : []),
    ...faults,
  ];
}

/** For an exercise that ends before the register. */
export function lineFaults(got: readonly BatchLine[], right: readonly BatchLine[], master: MasterFiles): string[] {
  const described = ({ employee, type, rate, department, shift, code, job }: BatchLine): string => {
    const terms = [
      code,
      rate && `at ${figureText(rate, { places: 3 })}`,
      `in ${department}`,
      shift > 1 && `on shift ${shift}`,
      job && `for job ${job}`,
    ];
    return `${find(master.employees, employee)?.name ?? `Employee ${employee}`}, ${[typeName(type), ...terms].filter(Boolean).join(' ')}`;
  };
  const sums = (lines: readonly BatchLine[], part: 'hours' | 'amount'): Sums =>
    lines.map((line) => [described(line), line[part] ?? ZERO]);
  return [
    ...differences(sums(got, 'hours'), sums(right, 'hours'), HOURS).map(
      ([what, by]) => `${what}: the hours are ${by}.`,
    ),
    ...differences(sums(got, 'amount'), sums(right, 'amount')).map(([what, by]) => `${what}: the amount is ${by}.`),
  ];
}
