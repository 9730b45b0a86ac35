import { get, promisifyRequest, type UseStore } from 'idb-keyval';
import type { Moment } from '../../common/dates.ts';
import { sortBy } from '../../common/lists.ts';
import { Signal } from '../../common/signal.ts';
import { FORM_FEED, joined, type Printout } from '../../printer5322/printout.ts';
import { causeOf, strictStore } from './database.ts';
import type { Receipt } from './outbox.ts';

export interface TrayEntry {
  readonly id: number;
  readonly title: string;
  readonly report: string;
  readonly pages: number;
  /** By the machine's clock. */
  readonly at: Moment;
  readonly company?: string;
  readonly batch?: number;
  /** From 2, when the same report was printed before at the same time, as it is with the clock held. */
  readonly repeat?: number;
}

/** It also carries what tells its file from those of other printouts. */
const filed = (printout: Printout, { at, repeat }: TrayEntry): Printout & Pick<TrayEntry, 'at' | 'repeat'> => ({
  ...printout,
  at,
  repeat,
});

/** A printout that is made bit by bit, as DATASMITH's checks are, is stored so too: each piece is written once. */
interface Growing {
  entry: TrayEntry;
  readonly pieces: [Printout, ...Printout[]];
  /** How many of them are in the database. */
  stored: number;
  whole?: Printout;
}

const RECEIPT_KEY = 'receipt';
const pieceKey = (id: number, index: number): IDBValidKey => (index === 0 ? ['printout', id] : ['printout', id, index]);
const piecesOf = (id: number): IDBKeyRange => IDBKeyRange.bound(pieceKey(id, 0), pieceKey(id, Infinity));
const wholeOf = (growing: Growing): Printout => (growing.whole ??= filed(joined(...growing.pieces), growing.entry));

function pageCount({ stream }: Printout): number {
  let pages = 0;
  for (let end = stream.indexOf(FORM_FEED); end >= 0; end = stream.indexOf(FORM_FEED, end + 1)) pages++;
  return pages;
}

/** Past printouts. The list is kept apart from the printouts, so that it can be shown without reading them. */
export class Tray {
  readonly changed = new Signal();
  readonly failed = new Signal<string>();
  /** Those of this visit that are not wholly in the database, or not yet. */
  private readonly inHand = new Map<number, Growing>();
  private readonly timesPrinted = new Map<string, number>();
  private latest: Growing | undefined;

  /** With no store, it lasts as long as the page. */
  constructor(private readonly useStore?: UseStore) {}

  static lasting(): Tray {
    return new Tray(strictStore('datamaster-printouts'));
  }

  /** Whether anything has been printed on this visit. Unlike `last`, it never has pieces to join. */
  get hasLast(): boolean {
    return this.latest !== undefined;
  }

  get last(): Printout | undefined {
    return this.latest && wholeOf(this.latest);
  }

  /** Resolves when the database has it, with its receipt, or `failed` has said why not. */
  async add(piece: Printout, at: Moment, isMore: boolean, receipt?: Receipt): Promise<void> {
    const growing = isMore && this.latest ? this.extend(this.latest, piece) : this.begin(piece, at);
    this.latest = growing;
    this.inHand.set(growing.entry.id, growing);
    await this.store(growing, receipt).catch((error: unknown) => this.failed.send(causeOf(error)));
    this.changed.send();
  }

  /** That of the last printout which a diskette's write had owed. */
  async lastReceipt(): Promise<Receipt | undefined> {
    return this.useStore && get<Receipt>(RECEIPT_KEY, this.useStore).catch(() => undefined);
  }

  /** The newest first. */
  async list(): Promise<TrayEntry[]> {
    const range = IDBKeyRange.bound(['entry', -Infinity], ['entry', Infinity]);
    const inHand = [...this.inHand.values()].map(({ entry }) => entry);
    const stored = await this.readAll<TrayEntry>(range).catch(() => []);
    const all = new Map([...stored, ...inHand].map((entry) => [entry.id, entry]));
    return sortBy(all.values(), ({ id }) => -id);
  }

  async printout(id: number): Promise<Printout | undefined> {
    const growing = this.inHand.get(id);
    if (growing) return wholeOf(growing);
    const [first, ...more] = await this.readAll<Printout>(piecesOf(id));
    const [entry] = await this.readAll<TrayEntry>(IDBKeyRange.only(['entry', id]));
    return first && entry && filed(joined(first, ...more), entry);
  }

  async remove(ids: readonly number[]): Promise<void> {
    await this.useStore?.('readwrite', (store) => {
      for (const id of ids) {
        store.delete(['entry', id]);
        store.delete(piecesOf(id));
      }
      return promisifyRequest(store.transaction);
    });
    for (const id of ids) this.inHand.delete(id);
    // If more of it is printed, it comes back whole.
    if (this.latest && ids.includes(this.latest.entry.id)) this.latest.stored = 0;
    this.changed.send();
  }

  private begin(piece: Printout, at: Moment): Growing {
    const id = Math.max(Date.now(), (this.latest?.entry.id ?? 0) + 1);
    const { title, report, company, batch } = piece;
    const likeness = JSON.stringify([report, company, batch, at]);
    const times = (this.timesPrinted.get(likeness) ?? 0) + 1;
    this.timesPrinted.set(likeness, times);
    const entry = {
      id,
      title,
      report,
      company,
      batch,
      pages: pageCount(piece),
      at,
      repeat: times > 1 ? times : undefined,
    };
    return { entry, pieces: [piece], stored: 0 };
  }

  private extend(growing: Growing, piece: Printout): Growing {
    growing.pieces.push(piece);
    growing.entry = { ...growing.entry, pages: growing.entry.pages + pageCount(piece) };
    growing.whole = undefined;
    return growing;
  }

  /** Pieces that an earlier write failed to store go in with this one. */
  private async store(growing: Growing, receipt: Receipt | undefined): Promise<void> {
    if (!this.useStore) return;
    const { entry, pieces } = growing;
    const count = pieces.length;
    await this.useStore('readwrite', (store) => {
      store.put(entry, ['entry', entry.id]);
      for (let index = growing.stored; index < count; index++) store.put(pieces[index], pieceKey(entry.id, index));
      if (receipt) store.put(receipt, RECEIPT_KEY);
      return promisifyRequest(store.transaction);
    });
    growing.stored = count;
    if (count === pieces.length) this.inHand.delete(entry.id);
  }

  private async readAll<Value>(range: IDBKeyRange): Promise<Value[]> {
    const all = this.useStore?.('readonly', (store) => promisifyRequest(store.getAll(range) as IDBRequest<Value[]>));
    return (await all) ?? [];
  }
}
