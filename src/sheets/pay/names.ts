// Finding an employee by what a sheet calls them.
import type { Employee } from '../../apps/payroll/model/employee.ts';
import { groupBy } from '../../common/lists.ts';

interface Name {
  /** In the order in which they are spoken. */
  readonly words: readonly string[];
  readonly suffix?: string;
}

const SUFFIX = /^(jr|sr|ii|iii|iv)$/;
const TITLE = /^(mr|mrs|ms|miss|dr|md|phd|esq)$/;

function nameIn(text: string): Name {
  const parts = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}']/gu, '')
    .split(',')
    .map((part) => part.match(/[\p{L}\d]+/gu) ?? []);
  const [last = [], ...given] = parts.map((words) => words.filter((word) => !SUFFIX.test(word) && !TITLE.test(word)));
  return { words: [...given.flat(), ...last], suffix: parts.flat().find((word) => SUFFIX.test(word)) };
}

const spoken = ({ words, suffix = '' }: Name): string => `${words.join(' ')} ${suffix}`;
const isInitialOf = (short: string, word: string): boolean => short.length === 1 && word.startsWith(short);

/** One of the two may leave out words, or have only their initials. Neither may say what the other denies. */
function fits(given: Name, onFile: Name): boolean {
  if (given.suffix !== undefined && given.suffix !== onFile.suffix) return false;
  const [fewer, more] = given.words.length <= onFile.words.length ? [given, onFile] : [onFile, given];
  // Only a middle name may be more than is on file.
  if (more === given && (given.words[0] !== onFile.words[0] || given.words.at(-1) !== onFile.words.at(-1)))
    return false;
  const unused = [...more.words];
  const unmatched = fewer.words.filter((word) => !unused.includes(word) || !unused.splice(unused.indexOf(word), 1));
  if (unmatched.length === fewer.words.length) return false;
  return unmatched.every((word) => {
    const at = unused.findIndex((other) => isInitialOf(word, other) || isInitialOf(other, word));
    return at >= 0 && unused.splice(at, 1);
  });
}

export interface Match {
  readonly employees: readonly Employee[];
  /** The name is not whole, or not in its order. */
  readonly isLoose: boolean;
}

const NOBODY: readonly Employee[] = [];
const finders = new WeakMap<readonly Employee[], EmployeeFinder>();

export class EmployeeFinder {
  private readonly matches = new Map<string, Match>();
  private index?: { names: Map<Employee, Name>; whole: Map<string, Employee[]>; byWord: Map<string, Employee[]> };
  private ssns?: Map<string, Employee[]>;

  private constructor(private readonly employees: readonly Employee[]) {}

  /** The file of employees is never changed in place, so it is indexed once. */
  static of(employees = NOBODY): EmployeeFinder {
    const finder = finders.get(employees) ?? new EmployeeFinder(employees);
    finders.set(employees, finder);
    return finder;
  }

  bySsn(ssn: string): readonly Employee[] {
    this.ssns ??= groupBy(this.employees, (employee) => employee.ssn);
    return this.ssns.get(ssn) ?? [];
  }

  byName(text: string): Match {
    const match = this.matches.get(text) ?? this.search(nameIn(text));
    this.matches.set(text, match);
    return match;
  }

  /** The whole name of someone on file. */
  isName(text: string): boolean {
    const { employees, isLoose } = this.byName(text);
    return employees.length > 0 && !isLoose;
  }

  /** Whether the text could be this employee's name, whoever else it could be. */
  couldBe(text: string, employee: Employee): boolean {
    return (
      this.byName(text).employees.includes(employee) ||
      [employee.name, employee.shortName ?? ''].some((name) => fits(nameIn(text), nameIn(name)))
    );
  }

  private search(name: Name): Match {
    const { names, whole, byWord } = (this.index ??= this.indexed());
    const exact = whole.get(spoken(name));
    if (exact) return { employees: exact, isLoose: false };
    const candidates = new Set(name.words.flatMap((word) => byWord.get(word) ?? []));
    return { employees: [...candidates].filter((each) => fits(name, names.get(each) ?? name)), isLoose: true };
  }

  private indexed(): NonNullable<EmployeeFinder['index']> {
    const names = new Map(this.employees.map((employee) => [employee, nameIn(employee.name)]));
    const pairs = [...names].flatMap(([employee, { words }]) => words.map((word) => ({ word, employee })));
    const byWord = [...groupBy(pairs, ({ word }) => word)].map(
      ([word, all]) => [word, all.map(({ employee }) => employee)] as const,
    );
    return { names, whole: groupBy(this.employees, (each) => spoken(nameIn(each.name))), byWord: new Map(byWord) };
  }
}
