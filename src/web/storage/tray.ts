import { delMany, get, promisifyRequest, setMany, type UseStore } from 'idb-keyval';
import type { Moment } from '../../common/dates.ts';
import { sortBy } from '../../common/lists.ts';
import { Signal } from '../../common/signal.ts';
import { FORM_FEED, joined, type Printout } from '../../printer5322/printout.ts';
import { causeOf, strictStore } from './database.ts';

export interface TrayEntry {
  readonly id: number;
  readonly title: string;
  readonly report: string;
  readonly pages: number;
  /** By the machine's clock. */
  readonly at: Moment;
}

/** Past printouts. The list is kept apart from the printouts, so that it can be shown without reading them. */
export class Tray {
  readonly failed = new Signal<string>();
  /** Those of this visit that are not in the database, or not yet. */
  private readonly inHand = new Map<number, { entry: TrayEntry; printout: Printout }>();
  private latest: { entry: TrayEntry; printout: Printout } | undefined;

  /** With no store, it lasts as long as the page. */
  constructor(private readonly useStore?: UseStore) {}

  static lasting(): Tray {
    return new Tray(strictStore('datamaster-printouts'));
  }

  get last(): Printout | undefined {
    return this.latest?.printout;
  }

  /** Resolves when the database has it, or `failed` has said why not. */
  async add(more: Printout, at: Moment, isMore: boolean): Promise<void> {
    const before = this.latest;
    const printout = isMore && before ? joined(before.printout, more) : more;
    const id = isMore && before ? before.entry.id : Math.max(Date.now(), (before?.entry.id ?? 0) + 1);
    let pages = 0;
    for (let end = printout.stream.indexOf(FORM_FEED); end >= 0; end = printout.stream.indexOf(FORM_FEED, end + 1))
      pages++;
    const kept = { printout, entry: { id, title: printout.title, report: printout.report, pages, at } };
    this.latest = kept;
    this.inHand.set(id, kept);
    if (!this.useStore) return;
    await setMany(
      [
        [['entry', id], kept.entry],
        [['printout', id], printout],
      ],
      this.useStore,
    ).then(
      () => this.inHand.get(id) === kept && this.inHand.delete(id),
      (error: unknown) => this.failed.send(causeOf(error)),
    );
  }

  /** The newest first. */
  async list(): Promise<TrayEntry[]> {
    const range = IDBKeyRange.bound(['entry', -Infinity], ['entry', Infinity]);
    const stored = await this.useStore?.('readonly', (store) =>
      promisifyRequest(store.getAll(range) as IDBRequest<TrayEntry[]>),
    ).catch(() => []);
    const all = new Map(
      [...(stored ?? []), ...[...this.inHand.values()].map(({ entry }) => entry)].map((entry) => [entry.id, entry]),
    );
    return sortBy(all.values(), ({ id }) => -id);
  }

  async printout(id: number): Promise<Printout | undefined> {
    return this.inHand.get(id)?.printout ?? (this.useStore && get<Printout>(['printout', id], this.useStore));
  }

  async remove(ids: readonly number[]): Promise<void> {
    if (this.useStore)
      await delMany(
        ids.flatMap((id) => [
          ['entry', id],
          ['printout', id],
        ]),
        this.useStore,
      );
    for (const id of ids) this.inHand.delete(id);
  }
}
