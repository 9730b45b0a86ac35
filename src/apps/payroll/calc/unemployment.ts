import { lesser, subtract, type Decimal } from '../../../common/money.ts';

export interface Split {
  readonly subject: Decimal;
  readonly excess: Decimal;
}

/** Divides the year's and the quarter's wages at the limit of FUTA or of a state's unemployment tax. */
export function splitAtLimit(limit: Decimal | undefined, ytd: Decimal, qtd: Decimal): Record<'ytd' | 'qtd', Split> {
  const under = (wages: Decimal): Decimal => (limit ? lesser(wages, limit) : wages);
  const split = (wages: Decimal, subject: Decimal): Split => ({ subject, excess: subtract(wages, subject) });
  return { ytd: split(ytd, under(ytd)), qtd: split(qtd, subtract(under(ytd), under(subtract(ytd, qtd)))) };
}
