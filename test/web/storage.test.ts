import 'fake-indexeddb/auto';
import { get, promisifyRequest, set } from 'idb-keyval';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { memoryStore } from '../../src/diskette/store.ts';
import { STOCK_PAPER, joined, printout } from '../../src/printer5322/printout.ts';
import { strictStore } from '../../src/web/storage/database.ts';
import { kept, namesKept } from '../../src/web/storage/kept.ts';
import { Outbox } from '../../src/web/storage/outbox.ts';
import { Tray } from '../../src/web/storage/tray.ts';

const AT = '1982-04-08T09:00:00';
const check = (number) => ({ ...printout('checks', 'Checks', STOCK_PAPER, [[`Check ${number}`]]), serials: [number] });
const failOnce = (target, method, name) =>
  vi.spyOn(target, method).mockImplementationOnce(() => {
    throw new DOMException('It failed', name);
  });

afterEach(() => vi.restoreAllMocks());

describe('the database', () => {
  test('an opening that fails is tried again by the next write', async () => {
    const store = strictStore('refused');
    failOnce(indexedDB, 'open', 'SecurityError');
    await expect(set('key', 1, store)).rejects.toThrow('It failed');
    await set('key', 2, store);
    expect(await get('key', store)).toBe(2);
  });

  test('a connection that is closed without a word is opened again, and the write goes through', async () => {
    const store = strictStore('closed');
    await store('readonly', ({ transaction }) => transaction.db.close());
    await set('key', 1, store);
    expect(await get('key', store)).toBe(1);
  });

  test('it gives way to a later version, and goes on with that', async () => {
    const store = strictStore('upgraded');
    await set('key', 1, store);
    const upgrade = indexedDB.open('upgraded', 2);
    upgrade.onblocked = vi.fn();
    (await promisifyRequest(upgrade)).close();
    expect(upgrade.onblocked).not.toHaveBeenCalled();
    expect(await get('key', store)).toBe(1);
  });
});

describe('a kept value', () => {
  const page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('removeEventListener', page.removeEventListener.bind(page));
  const asksFirst = () => !page.dispatchEvent(new Event('beforeunload', { cancelable: true }));

  test('is there on the next visit until it is cleared, and only the last of a burst is written', async () => {
    const [note, put] = [kept('note/1'), vi.spyOn(IDBObjectStore.prototype, 'put')];
    await Promise.all([1, 2, 3].map((value) => note.write(value)));
    expect(put).toHaveBeenCalledOnce();
    expect([await kept('note/1').read(), await namesKept('note/')]).toEqual([3, ['note/1']]);
    await note.clear();
    expect(await kept('note/1').read()).toBeUndefined();
  });

  test('that cannot be stored says why, and the browser asks before it leaves', async () => {
    const note = kept('full');
    failOnce(IDBObjectStore.prototype, 'put', 'QuotaExceededError');
    await expect(note.write(1)).rejects.toThrow("the browser's storage is full");
    expect(asksFirst()).toBe(true);
    await note.write(2);
    expect(asksFirst()).toBe(false);
  });
});

describe('the tray', () => {
  const checks = [101, 102, 103].map(check);

  test('stores each check of a run once, and gives them back as one printout', async () => {
    const [tray, put] = [new Tray(strictStore('run')), vi.spyOn(IDBObjectStore.prototype, 'put')];
    for (const [index, each] of checks.entries()) await tray.add(each, AT, index > 0);
    expect(put.mock.calls.flatMap(([value]) => value.serials ?? [])).toEqual([101, 102, 103]);

    const later = new Tray(strictStore('run'));
    const [entry, ...others] = await later.list();
    expect([entry.pages, others]).toEqual([3, []]);
    expect(await later.printout(entry.id)).toEqual({ ...joined(...checks), at: AT });
    await later.remove([entry.id]);
    expect(await strictStore('run')('readonly', (store) => promisifyRequest(store.count()))).toBe(0);
  });

  test('a check that could not be stored goes in with the next', async () => {
    const [tray, failed] = [new Tray(strictStore('gap')), vi.fn()];
    tray.failed.listen(failed);
    for (const [index, each] of checks.entries()) {
      if (index === 1) failOnce(IDBObjectStore.prototype, 'put', 'QuotaExceededError');
      await tray.add(each, AT, index > 0);
    }
    expect(failed).toHaveBeenCalledExactlyOnceWith("the browser's storage is full");
    const later = new Tray(strictStore('gap'));
    expect((await later.printout((await later.list())[0].id)).serials).toEqual([101, 102, 103]);
  });
});

describe('what a write owes the printer', () => {
  const owed = [check(1), check(2)];

  async function visitThatPrints(count) {
    const [store, tray] = [memoryStore(), new Tray(strictStore(`owed ${count}`))];
    const outbox = new Outbox(store);
    await outbox.commit(new Map(), owed);
    for (const each of owed.slice(0, count))
      await outbox.deliver(each, (receipt) => tray.add(each, AT, false, receipt));
    // Neither another write nor another printout settles it.
    await outbox.commit(new Map([['box', 1]]));
    await outbox.deliver(check(9), (receipt) => tray.add(check(9), AT, false, receipt));
    return { store, tray };
  }

  test.each([0, 1, 2])('with %i of 2 in the tray, the next visit owes the rest', async (count) => {
    const { store, tray } = await visitThatPrints(count);
    const next = new Outbox(store);
    expect(new Map(await next.entries()).has('owed')).toBe(count < 2);
    expect(next.stillOwed(await tray.lastReceipt())).toEqual(owed.slice(count));
  });
});
