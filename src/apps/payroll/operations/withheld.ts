import { groupBy } from '../../../common/lists.ts';
import { ZERO, add } from '../../../common/money.ts';
import { message, refuse } from '../../../common/refusal.ts';
import { notTheirTax, taxesExceedGross } from '../messages/batch.ts';
import type { RegisterOrder } from '../model/batch.ts';
import type { Check } from '../model/check.ts';
import { FICA_CODE } from '../model/tax.ts';

const noRegularCheck = message(
  'A3557',
  (employee: number) => `Employee ${employee} has no regular check in this batch`,
);
const onlyFicaOnTips = message('R9110', (code: string) => `Only FICA has a part on tips, and ${code} is not FICA`);

/** Each tax that was keyed for a regular check must be on that check. Short pay may leave a part of any but FICA untaken. */
export function checkWithheld(withheld: NonNullable<RegisterOrder['withheld']>, checks: readonly Check[]): void {
  if (withheld.length === 0) return;
  const regular = groupBy(
    checks.filter(({ kind }) => kind === 'regular'),
    ({ payee }) => payee.number,
  );
  for (const [index, { employee, code, amount, onTips }] of withheld.entries()) {
    const check = regular.get(employee)?.[0] ?? refuse(noRegularCheck(employee), 'withheld', index, 'employee');
    const paysFica = code === FICA_CODE && check.ficaParts.length > 0;
    const due = paysFica
      ? add(check.amounts.fica, check.amounts.ficaNotPaid)
      : check.taxes.find((tax) => tax.code === code)?.due;
    if (!due) refuse(notTheirTax(code, employee), 'withheld', index, 'code');
    if (onTips && !paysFica) refuse(onlyFicaOnTips(code), 'withheld', index, 'onTips');
    if (!due.equals(add(amount, onTips ?? ZERO))) refuse(taxesExceedGross(employee), 'withheld', index, 'amount');
  }
}
