// The page's own IndexedDB store, failed at every one of its writes.
import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, expect, test, vi } from 'vitest';
import { DisketteBox, amend } from '../../src/diskette/box.ts';
import { volumeOf } from '../../src/diskette/diskette.ts';
import { exportImage } from '../../src/diskette/interchange.ts';
import { stockBox } from '../../src/jobs/samples.ts';
import { openDisketteStore } from '../../src/web/storage/diskette-store.ts';
import { sitDown } from '../support/console.ts';
import { NOW } from '../support/jobs.ts';

afterEach(() => vi.restoreAllMocks());

async function newBox() {
  globalThis.indexedDB = new IDBFactory();
  const store = await openDisketteStore();
  const box = await DisketteBox.open(store);
  await box.change(...(await stockBox()));
  return { box, store };
}

async function storedImage(store) {
  const diskette = (await DisketteBox.open(store)).inDrive(2);
  volumeOf(diskette).verify();
  return Buffer.from(exportImage(diskette.contents, '', NOW)).toString('base64');
}

const PRINTED = '2\n9000\t1\t40\n<Cmd9>\n4\n\t\t\t101\tWK\tBW\n5\nN\n\n\n';
const FAILURES = {
  throws() {
    throw new DOMException('Full', 'QuotaExceededError');
  },
  aborts: (store) => store.transaction.abort(),
};

test.each([
  ['a posting', `${PRINTED}6\nY`, 'throws', []],
  ['a posting', `${PRINTED}6\nY`, 'aborts', []],
  ['a year close', `${PRINTED}6\nY\n\n8\nY\nY`, 'throws', ['recap']],
  ['a year close', `${PRINTED}6\nY\n\n8\nY\nY`, 'aborts', ['recap']],
])('%s is wholly before or wholly after (%#)', async (_, keys, failure, printedByEachTry) => {
  const untroubled = await newBox();
  await (await sitDown(untroubled)).key(`${keys}\n`);
  const after = await storedImage(untroubled.store);

  const { box, store } = await newBox();
  const clerk = await sitDown({ box });
  await clerk.key(keys);
  const [before, printed] = [await storedImage(store), clerk.paper.length];
  let [writes, failAt] = [0, 0];
  for (const method of ['put', 'delete']) {
    const real = IDBObjectStore.prototype[method];
    vi.spyOn(IDBObjectStore.prototype, method).mockImplementation(function (...given) {
      const request = real.apply(this, given);
      if (++writes === failAt) FAILURES[failure](this);
      return request;
    });
  }
  // The question stays on the screen, so Enter tries again, each time failing one write later.
  for (failAt = 1; (await clerk.key('\n')).includes('D4109 * Not saved'); failAt++, writes = 0) {
    expect(await storedImage(store)).toBe(before);
    expect(clerk.printer.printouts.slice(printed).map(({ report }) => report)).toEqual(
      Array(failAt).fill(printedByEachTry).flat(),
    );
  }
  expect(failAt).toBeGreaterThan(3);
  expect(await storedImage(store)).toBe(after);
  expect(after).not.toBe(before);
});

test('each change is one transaction, with strict durability', async () => {
  const { box } = await newBox();
  const opened = vi.spyOn(IDBDatabase.prototype, 'transaction');
  await box.change(amend(1, { name: 'One' }), amend(2, { name: 'Two' }));
  expect(opened.mock.calls).toEqual([['entries', 'readwrite', { durability: 'strict' }]]);
});

test('a tab that has been taken over cannot write', async () => {
  const { box } = await newBox();
  await openDisketteStore();
  await expect(box.change(amend(1, { name: 'Late' }))).rejects.toThrow('another tab has taken over');
});

test('a box from a later release is refused', async () => {
  const { store } = await newBox();
  await store.commit(new Map([['box', { version: 2 }]]));
  await expect(DisketteBox.open(store)).rejects.toThrow('from a later release');
});
