// Arithmetic on a row's figures. A formula is parsed, and never run as code.
import { add, decimal, negate, subtract, type Decimal } from '../../common/money.ts';
import { refuse } from '../../common/refusal.ts';
import * as messages from './messages.ts';

/** Undefined if it divides by zero. */
export type Formula<Row> = (row: Row) => Decimal | undefined;

type Operators = Readonly<Partial<Record<string, (a: Decimal, b: Decimal) => Decimal | undefined>>>;
const ADDING: Operators = { '+': add, '-': subtract };
const MULTIPLYING: Operators = { '*': (a, b) => a.times(b), '/': (a, b) => (b.isZero() ? undefined : a.dividedBy(b)) };

const TOKEN = /\d+\.?\d*|\.\d+|[a-z][\w.]*|\S/gi;

/** `named` gives the figure that a name stands for, or refuses it. */
export function parseFormula<Row>(text: string, named: (name: string) => Formula<Row>): Formula<Row> {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;
  const goesWrong = (): never => refuse(messages.badFormula(at < tokens.length ? `"${tokens[at] ?? ''}"` : 'its end'));
  const takes = (token: string): boolean => tokens[at] === token && ++at > 0;

  function operand(): Formula<Row> {
    if (takes('-')) {
      const positive = operand();
      return (row) => {
        const value = positive(row);
        return value && negate(value);
      };
    }
    if (takes('(')) {
      const inner = sum();
      return takes(')') ? inner : goesWrong();
    }
    const token = tokens[at] ?? '';
    if (!/^(\.?\d|[a-z])/i.test(token)) goesWrong();
    at++;
    if (/^[a-z]/i.test(token)) return named(token);
    const number = decimal(token);
    return () => number;
  }

  function chain(operators: Operators, next: () => Formula<Row>): Formula<Row> {
    let formula = next();
    for (let sign = Object.keys(operators).find(takes); sign; sign = Object.keys(operators).find(takes)) {
      const [left, right, operate] = [formula, next(), operators[sign]];
      formula = (row) => {
        const [a, b] = [left(row), right(row)];
        return a && b && operate?.(a, b);
      };
    }
    return formula;
  }

  const product = (): Formula<Row> => chain(MULTIPLYING, operand);
  const sum = (): Formula<Row> => chain(ADDING, product);
  const whole = sum();
  return at < tokens.length ? goesWrong() : whole;
}
