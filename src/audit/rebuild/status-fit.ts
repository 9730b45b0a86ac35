// One employee's status under one tax, and the points at which it changed.
import * as field from '../../apps/payroll/model/fields.ts';
import type { Frequency } from '../../apps/payroll/model/fields.ts';
import { STATE_AND_LOCAL, FICA_CODE, FIT_CODE } from '../../apps/payroll/model/tax.ts';
import type { DueTax } from '../../apps/payroll/calc/withholding.ts';
import { certain, gathered, sortBy } from '../../common/lists.ts';
import { ZERO, isAboveZero, subtract, type Decimal } from '../../common/money.ts';
import { rowFor, type Levy } from './draft.ts';
import { COST_OF_CHANGE, givesMost, isMet, weightOf, type Figure } from './figures.ts';
import { keyable } from './keyable.ts';
import { commonPercent, commonest, countOf, distinct, least, spread, stretches } from './search.ts';
import { statusText, statusesNear, statusesOf } from './statuses.ts';
import { PLAIN, payOn, taxOn, type Status, type Untaxed } from './trial.ts';

/** What all of an employee's income taxes have in common. */
export interface Basis {
  readonly frequency: Frequency;
  /** Deductions that come off before tax. */
  readonly preTax: Untaxed;
}

export interface StatusStretch {
  readonly status: Status;
  readonly figures: readonly Figure[];
  readonly isBorneOut: boolean;
  /** Other statuses that give the very same figures. */
  readonly rivals: readonly Status[];
}

const FIGURES_PROBED = 4;
const MOST_FREE_STATUSES = 24;
const CLAIMS_EVERYTHING: Status = { marital: 'S', exemptions: [99] };

const hasFreeAmount = (status: Status): boolean =>
  status === CLAIMS_EVERYTHING || [status.extraAmount, status.extraPercent, status.percent].some(Boolean);

export class StatusFit {
  private readonly results = new Map<Status, Map<Figure, DueTax | undefined>>();

  constructor(
    private readonly code: string,
    private readonly figures: readonly Figure[],
    private readonly basis: Basis,
    /** The marital status to prefer. */
    private readonly marital: Status['marital'] = 'S',
  ) {}

  levyOf({ payday }: Figure): Levy {
    return certain(payday.period.levies.get(this.code), this.code);
  }

  taxWith(status: Status, figure: Figure): DueTax | undefined {
    const known = this.results.get(status) ?? new Map<Figure, DueTax | undefined>();
    if (known.has(figure)) return known.get(figure);
    const { payday, slip } = figure;
    const pay = payOn(slip, [...payday.untaxed, ...this.basis.preTax]);
    const frequency = payday.frequency ?? this.basis.frequency;
    const tax = taxOn(this.levyOf(figure).tax, status, frequency, pay, payday.wagesSoFar.get(this.code));
    this.results.set(status, known.set(figure, tax));
    return tax;
  }

  /** Only an own percent, or none at all, can do without the company's rule. */
  isRule(status: Status, figure: Figure): boolean {
    return this.levyOf(figure).isBorneOut || status.percent !== undefined || status.contractor === true;
  }

  gives(status: Status, figure: Figure): boolean {
    return this.isRule(status, figure) && isMet(figure, this.taxWith(status, figure)?.due);
  }

  private asContractor(): Status[] {
    const mayBe = this.code === FIT_CODE && !this.figures.some(({ slip }) => rowFor(slip, FICA_CODE));
    return mayBe ? [{ ...PLAIN, contractor: true }] : [];
  }

  private plainStatusesFor(figure: Figure): Status[] {
    const { tax, isBorneOut } = this.levyOf(figure);
    const contractor = figure.due.isZero() ? this.asContractor() : [];
    if (!isBorneOut) return contractor;
    const near = gathered([figure.due, figure.footing], (due) =>
      due ? statusesNear(tax, due, ZERO, (status) => this.taxWith(status, figure)?.due) : [],
    );
    return [...near.map(({ status }) => status), ...contractor];
  }

  /** Extra withholding on top of each status, or an own percent, that at least two of these figures share. */
  private freeStatusesFor(figures: readonly Figure[]): Status[] {
    const [first] = figures;
    if (!first || figures.length < 2) return [];
    const { tax, isBorneOut } = this.levyOf(first);
    if (tax.kind === 'eic') return [];
    const probes = spread(figures, FIGURES_PROBED);
    const bases = [...(isBorneOut ? statusesOf(tax) : []), ...this.asContractor()];
    const withExtras = gathered(bases, (status): Status[] => {
      const taxes = gathered(probes, (figure) => {
        const base = this.taxWith(status, figure);
        return base && isAboveZero(subtract(figure.due, base.due)) ? [{ figure, base }] : [];
      });
      if (taxes.length < 2) return [];
      const excesses = taxes.map(({ figure, base }) => subtract(figure.due, base.due));
      const isShared = distinct(excesses).length < excesses.length;
      const extraAmount = isShared ? keyable(field.amount('Extra'), commonest(excesses)) : undefined;
      const shares = taxes.map(({ figure, base }) => ({
        base: base.wages,
        figure: subtract(figure.due, base.unrounded),
      }));
      const extraPercent = commonPercent(shares, { sharedBy: 2 });
      return [
        ...(extraAmount ? [{ ...status, extraAmount }] : []),
        ...(extraPercent ? [{ ...status, extraPercent }] : []),
      ];
    });
    const percent = STATE_AND_LOCAL.includes(tax.kind)
      ? commonPercent(
          spread(figures, 5 * FIGURES_PROBED).map((figure) => ({
            base: this.taxWith({ ...PLAIN, percent: ZERO }, figure)?.wages ?? ZERO,
            figure: figure.due,
          })),
        )
      : undefined;
    const all = [
      ...(percent ? [{ ...PLAIN, percent }] : []),
      ...withExtras,
      ...(isBorneOut ? [CLAIMS_EVERYTHING] : []),
    ];
    const shared = all.map((status) => ({ status, count: countOf(probes, (figure) => this.gives(status, figure)) }));
    return sortBy(
      shared.filter(({ count }) => count > 1),
      ({ status, count }) => decimalsIn(status) / 10 - count,
    )
      .slice(0, MOST_FREE_STATUSES)
      .map(({ status }) => status);
  }

  /** A free amount has to give figures on different pay. A round one may instead hold for three checks running. */
  private earnsItsFreedom(status: Status, figures: readonly Figure[]): boolean {
    const given = figures.filter((figure) => !figure.payday.period.isSuperseded && this.gives(status, figure));
    const different = distinct(given, (figure) => this.taxWith(status, figure)?.wages.toFixed()).length;
    const isRound = decimalsIn(status) === 0 || status.extraAmount?.times(2).isInteger() === true;
    if (different > 2) return true;
    if (different === 2 && status.percent) return given.length === figures.length;
    if (different === 2) return isRound;
    const isOnKnownRule = given.every((figure) => this.levyOf(figure).isBorneOut);
    return isRound && isOnKnownRule && given.length > 2 && given.length >= figures.length - 1;
  }

  private costOf(status: Status, figure: Figure): number {
    const claimed = status.exemptions.reduce((sum, count) => sum + count, 0);
    const oddness =
      (hasFreeAmount(status) ? 200 + 50 * decimalsIn(status) : 0) +
      (status.marital === this.marital ? 0 : 20) +
      claimed;
    return (this.gives(status, figure) ? 0 : weightOf(figure.payday)) + oddness / 1e6;
  }

  private split(statuses: readonly Status[]): StatusStretch[] {
    const found = stretches(this.figures, statuses, (status, figure) => this.costOf(status, figure), COST_OF_CHANGE);
    const unearned = found.filter(({ rule, items }) => hasFreeAmount(rule) && !this.earnsItsFreedom(rule, items));
    if (unearned.length > 0)
      return this.split(statuses.filter((status) => !unearned.some(({ rule }) => rule === status)));
    // Nobody is a contractor for a part of the year.
    if (found.some(({ rule }) => rule.contractor) && found.some(({ rule }) => !rule.contractor))
      return this.split(statuses.filter(({ contractor }) => !contractor));
    return found.map(({ rule: status, items: figures }) => ({
      status,
      figures,
      isBorneOut: givesMost(figures, (figure) => this.gives(status, figure)),
      rivals: statuses.filter(
        (other) =>
          other !== status &&
          other !== PLAIN &&
          figures.every((figure) => this.gives(other, figure) === this.gives(status, figure)),
      ),
    }));
  }

  missedIn(found: readonly StatusStretch[]): Figure[] {
    return gathered(found, ({ status, figures, isBorneOut }) =>
      figures.filter((figure) => !isBorneOut || !this.gives(status, figure)),
    );
  }

  /** In figures not given, with a little more for each change and each free amount. */
  costIn(found: readonly StatusStretch[]): number {
    return (
      this.missedIn(found).length +
      0.9 * (found.length - 1) +
      0.5 * countOf(found, ({ status }) => hasFreeAmount(status))
    );
  }

  /** `withFreeAmounts` also tries extra withholding and own percents, which takes far longer. */
  fit(withFreeAmounts: boolean): StatusStretch[] {
    const statuses: Status[] = [];
    // Zero comes last, since so many statuses give it.
    for (const figure of sortBy(this.figures, ({ due }) => Number(due.isZero())))
      if (!statuses.some((status) => this.gives(status, figure))) statuses.push(...this.plainStatusesFor(figure));
    let all = distinct([...statuses, PLAIN], statusText);
    let found = this.split(all);
    for (let round = 0; withFreeAmounts && round < 2; round++) {
      const missed = this.missedIn(found).filter(({ footing }) => !footing);
      const halves =
        missed.length > FIGURES_PROBED ? [missed.slice(0, FIGURES_PROBED), missed.slice(-FIGURES_PROBED)] : [];
      const free = gathered(round === 0 ? [missed] : halves, (some) => this.freeStatusesFor(some));
      if (free.length > 0) found = this.split((all = distinct([...all, ...free], statusText)));
    }
    return found;
  }

  /** The status that comes closest to figures that none gives. */
  nearestTo(figures: readonly Figure[]): Status {
    const probes = spread(figures, 3);
    const gap = (status: Status): number =>
      probes.reduce(
        (sum, figure) => sum + (this.taxWith(status, figure)?.due.minus(figure.due).abs().toNumber() ?? Infinity),
        0,
      );
    return (probes[0] && least(statusesOf(this.levyOf(probes[0]).tax), gap)) ?? PLAIN;
  }
}

/** How far a status's free amount is from being round: whole dollars, a whole percent extra, or an own one in tenths. */
function decimalsIn({ extraAmount, extraPercent, percent }: Status): number {
  const free: Decimal | undefined = extraAmount ?? extraPercent ?? percent?.times(10);
  return free?.decimalPlaces() ?? 0;
}
