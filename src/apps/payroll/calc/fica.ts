import {
  ZERO,
  add,
  cents,
  lesser,
  notBelowZero,
  percentOf,
  subtract,
  sumOf,
  type Decimal,
} from '../../../common/money.ts';
import type { Balances } from '../model/balances.ts';
import type { FicaPart } from '../model/check.ts';
import type { Company, EmployerTax } from '../model/company.ts';
import type { Employee } from '../model/employee.ts';

export interface FicaPay {
  /** Without tips. */
  readonly wages: Decimal;
  readonly sick: Decimal;
  readonly tips: Decimal;
}

/** Wages fill the limit before tips do, and the two taxes are rounded apart. */
function part({ percent, wageLimit }: EmployerTax, soFar: Decimal, subject: Decimal, reported: Decimal): FicaPart {
  const room = wageLimit && notBelowZero(subtract(wageLimit, soFar));
  const wages = room ? lesser(subject, room) : subject;
  const tips = room && !reported.isZero() ? lesser(reported, subtract(room, wages)) : reported;
  return {
    percent,
    room,
    wages,
    tips,
    onWages: cents(percentOf(percent, wages)),
    onTips: cents(percentOf(percent, tips)),
  };
}

/** Social security, then Medicare if the company has it apart. None for an employee who does not pay FICA. */
export function ficaParts({ fica }: Company, { withholdFica, contractor, ytd }: Employee, pay: FicaPay): FicaPart[] {
  if (!fica || !withholdFica || contractor) return [];
  const wages = fica.sickPayExempt ? subtract(pay.wages, pay.sick) : pay.wages;
  const socialSecurity = part(fica, add(ytd.ficaWages, ytd.ficaTips), wages, pay.tips);
  return fica.medicare ? [socialSecurity, part(fica.medicare, ytd.medicareWages, wages, pay.tips)] : [socialSecurity];
}

type FicaBalances = Pick<
  Balances,
  'ficaWages' | 'ficaTips' | 'fica' | 'tipsTaxed' | 'tipsNotTaxed' | 'ficaNotPaid' | 'medicareWages' | 'medicare'
>;

/** The tips that unpaid FICA stands for. */
function tipsNotTaxed(parts: readonly FicaPart[], notPaid: Decimal): Decimal {
  if (notPaid.isZero()) return ZERO;
  const taxing = parts.filter(({ onTips }) => !onTips.isZero());
  const subject = taxing.at(-1)?.tips ?? ZERO;
  if (notPaid.equals(sumOf(parts, ({ onTips }) => onTips))) return subject;
  return lesser(subject, cents(notPaid.times(100).dividedBy(sumOf(taxing, ({ percent }) => percent))));
}

/** `fica` is all that was taken, and `notPaid` what could not be taken of the tax on tips. */
export function ficaBalances(parts: readonly FicaPart[], tips: Decimal, fica: Decimal, notPaid: Decimal): FicaBalances {
  const [socialSecurity, medicare] = parts;
  const untaxed = tipsNotTaxed(parts, notPaid);
  return {
    ficaWages: socialSecurity?.wages ?? ZERO,
    ficaTips: socialSecurity?.tips ?? ZERO,
    fica,
    tipsTaxed: subtract(tips, untaxed),
    tipsNotTaxed: untaxed,
    ficaNotPaid: notPaid,
    medicareWages: medicare ? add(medicare.wages, medicare.tips) : ZERO,
    // On tips, social security is taken first.
    medicare: medicare ? lesser(fica, add(medicare.onWages, notBelowZero(subtract(medicare.onTips, notPaid)))) : ZERO,
  };
}
