// The fields that one definition can name: its file's, the employee's, and those that it calculates.
import { rounded, ZERO } from '../../common/money.ts';
import { refuse, within } from '../../common/refusal.ts';
import type { Spelling } from '../../records/field.ts';
import { figure, whole } from '../../records/values.ts';
import type { Calculation, Definition, FileName } from './definition.ts';
import { parseFormula } from './formula.ts';
import * as messages from './messages.ts';
import {
  asDecimal,
  isAdditive,
  isFigure,
  isNumeric,
  plainName,
  reportField,
  type ReportField,
  type Value,
} from './report-field.ts';
import { checks, deductions, earnings, taxes } from './sources/checks.ts';
import { EMPLOYEE_FIELDS, employees } from './sources/employees.ts';
import { ledger } from './sources/ledger.ts';
import type { Source } from './sources/source.ts';

export const SOURCES: Readonly<Record<FileName, Source>> = { employees, checks, earnings, deductions, taxes, ledger };

/** Beyond this, decimal arithmetic would no longer keep every place. */
const TOO_LARGE = '1e27';

const COUNT = reportField('count', whole('Count', 0, 999_999_999), () => 1);

export interface CalculatedField extends ReportField {
  readonly operands: readonly ReportField[];
  /** The formula, on the values that `valueOf` gives. */
  worked(valueOf: (operand: ReportField) => Value): Value;
}

export const isCalculated = (field: ReportField): field is CalculatedField => 'operands' in field;

const joinedFields = (source: Source): ReportField[] =>
  (source.ownerOf ? EMPLOYEE_FIELDS : []).map((field) => ({
    ...field,
    name: `employee.${field.name}`,
    isJoined: true,
    of(row) {
      const owner = source.ownerOf?.(row);
      return owner?.employee && field.of({ employee: owner.employee, master: owner.master });
    },
  }));

export class Vocabulary {
  readonly source: Source;
  private readonly file: FileName;
  private readonly own: ReportField[];
  private readonly joined: readonly ReportField[];

  constructor(
    { file, calculate }: Pick<Definition, 'file' | 'calculate'>,
    private readonly spelling: Spelling,
  ) {
    this.file = file;
    this.source = SOURCES[file];
    this.own = [...this.source.fields, COUNT];
    this.joined = joinedFields(this.source);
    calculate.forEach((each, index) => this.own.push(within(['calculate', index], () => this.calculated(each))));
  }

  get fields(): ReportField[] {
    return [...this.own, ...this.joined];
  }

  /** An employee's field needs "employee." before it only where the row has one of that name. */
  find(name: string): ReportField | undefined {
    const named = (wanted: string): ReportField | undefined =>
      this.fields.find((each) => plainName(each.name) === plainName(wanted));
    return named(name) ?? named(`employee.${name}`);
  }

  field(name: string): ReportField {
    const others = this.joined.length > 0 ? ', and those of employees' : '';
    return this.find(name) ?? refuse(messages.noSuchField(name, this.file, this.choices('fields', this.own, others)));
  }

  canTotal(name: string): boolean {
    const field = this.find(name);
    return field !== undefined && isAdditive(field);
  }

  /** A field that can be added up. */
  figure(name: string): ReportField {
    const field = this.field(name);
    if (!isFigure(field)) this.refuseAsFigure(name);
    return field.isJoined ? refuse(messages.repeatsOnRows(name)) : field;
  }

  private refuseAsFigure(name: string): never {
    return refuse(messages.notAFigure(name, this.choices('figures', this.own.filter(isFigure))));
  }

  /** They are too many for the foot of a screen. */
  private choices(noun: string, fields: readonly ReportField[], others = ''): string {
    if (this.spelling === 'keyed') return `Cmd 7 lists the ${noun}`;
    return `The ${noun} are ${fields.map(({ name }) => name).join(', ')}${others}`;
  }

  /** A blank counts as zero, except one that an earlier formula gave for want of an answer. */
  private calculated({ name, formula, places }: Calculation): CalculatedField {
    if (this.own.some((each) => plainName(each.name) === plainName(name))) refuse(messages.nameInUse(name), 'name');
    const operands: ReportField[] = [];
    const parsed = within(['formula'], () =>
      parseFormula<(operand: ReportField) => Value>(formula, (operandName) => {
        const operand = this.field(operandName);
        if (!isNumeric(operand)) this.refuseAsFigure(operandName);
        operands.push(operand);
        return (valueOf) => {
          const value = valueOf(operand);
          return value !== undefined ? asDecimal(value) : isCalculated(operand) ? undefined : ZERO;
        };
      }),
    );
    const worked: CalculatedField['worked'] = (valueOf) => {
      const result = parsed(valueOf);
      if (result?.abs().gte(TOO_LARGE)) refuse(messages.resultTooLarge(name));
      return result && rounded(result, places);
    };
    const declared = figure(name, { most: `999999999999.${'9'.repeat(places)}`, signed: true });
    return {
      ...reportField(name, declared, (row) => worked((operand) => operand.of(row))),
      isJoined: operands.length > 0 && operands.every((operand) => operand.isJoined),
      operands,
      worked,
    };
  }
}
