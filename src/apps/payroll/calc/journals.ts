// Posted journals as a general ledger takes them: a total for each account, under a name that stays the same.
import type { CalendarDate } from '../../../common/dates.ts';
import type { PayRun, PostedBatch } from '../model/batch.ts';
import { issuedChecks, postingDate } from '../model/issued.ts';
import { SUSPENSE, accountTotals, creditsOf, distributionOf, type AccountTotal } from './distribution.ts';

export interface JournalAccount extends AccountTotal {
  readonly name: string;
}

export interface Journal {
  readonly journal: number;
  readonly run: Pick<PayRun, 'batch' | 'periodEnding'>;
  readonly date: CalendarDate;
  readonly accounts: readonly JournalAccount[];
}

/** A company gives its accounts no names, so each is called after what has been posted to it. */
function accountName(account: string, [first = '', ...others]: Iterable<string> = []): string {
  if (account === SUSPENSE) return 'No account given';
  return others.length === 0 ? first : `${first} and others`;
}

/** Keeps only the totals of each batch, since all the batches together may be more than memory holds. */
export class Journals {
  private readonly names = new Map<string, Set<string>>();
  private readonly added: (Omit<Journal, 'accounts'> & { totals: AccountTotal[] })[] = [];

  get all(): Journal[] {
    return this.added.map(({ totals, ...journal }) => ({
      ...journal,
      accounts: totals.map((total) => ({ ...total, name: accountName(total.account, this.names.get(total.account)) })),
    }));
  }

  add(posted: PostedBatch): void {
    const { journal, run } = posted;
    for (const check of issuedChecks(posted)) {
      const distribution = distributionOf(run, check);
      for (const { account, name } of [...distribution.debits, ...creditsOf(distribution)])
        this.names.set(account, (this.names.get(account) ?? new Set<string>()).add(name));
    }
    const { batch, periodEnding } = run;
    this.added.push({ journal, run: { batch, periodEnding }, date: postingDate(posted), totals: accountTotals(run) });
  }
}
