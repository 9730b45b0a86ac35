// The diskettes and the tray are two databases, and a page can go between a write to one and a write to the other.
// So what a write to a diskette owes the printer is stored in that same transaction, and the tray stores a receipt with
// each printout. Whatever has no receipt is printed on the next visit: never lost, and never twice.
import type { Store } from '../../diskette/store.ts';
import type { Printout } from '../../printer5322/printout.ts';

const OWED_KEY = 'owed';

interface Debt {
  readonly id: string;
  readonly printouts: readonly Printout[];
}

/** The tray has the first `count` printouts of this debt. */
export interface Receipt {
  readonly debt: string;
  readonly count: number;
}

export class Outbox implements Store {
  private debt: Debt | undefined;
  private isPaid = false;

  constructor(private readonly store: Store) {}

  async entries(): Promise<Iterable<readonly [string, unknown]>> {
    const entries = new Map(await this.store.entries());
    this.debt = entries.get(OWED_KEY) as Debt | undefined;
    return entries;
  }

  async commit(changes: ReadonlyMap<string, unknown>, owed: readonly object[] = []): Promise<void> {
    if (owed.length === 0 && !this.isPaid) return this.store.commit(changes);
    // A debt that is paid goes with the next write, whatever that is.
    const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
    const debt = owed.length > 0 ? { id, printouts: owed as readonly Printout[] } : undefined;
    await this.store.commit(new Map([...changes, [OWED_KEY, debt]]));
    [this.debt, this.isPaid] = [debt, false];
  }

  /** Hands a printout to `keep`, with a receipt if it is owed. */
  async deliver(printout: Printout, keep: (receipt?: Receipt) => Promise<void>): Promise<void> {
    const { debt } = this;
    const count = (debt?.printouts.findIndex(({ stream }) => stream === printout.stream) ?? -1) + 1;
    await keep(debt && count > 0 ? { debt: debt.id, count } : undefined);
    if (this.debt === debt && count === debt?.printouts.length) this.isPaid = true;
  }

  /** What an earlier visit recorded and did not print, given the tray's last receipt. */
  stillOwed(receipt: Receipt | undefined): readonly Printout[] {
    const { debt } = this;
    if (!debt) return [];
    const owed = debt.printouts.slice(receipt?.debt === debt.id ? receipt.count : 0);
    this.isPaid = owed.length === 0;
    return owed;
  }
}
