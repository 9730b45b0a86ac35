// Words beside or above a row's hours may say that they are not regular, or not to be paid. None is acted on unasked.
import type { LineType } from '../../apps/payroll/model/line.ts';
import { mentionsMoney } from '../layout/contents.ts';
import { IGNORE } from '../layout/person-headings.ts';
import type { Heading } from '../layout/heading-row.ts';
import type { Row } from '../layout/table.ts';
import { tidied } from '../grid/grid.ts';
import * as messages from '../messages.ts';
import * as notices from '../notices.ts';
import type { Reading } from '../reading.ts';
import { isOtherPay, isUnpaid, lineTypeOf } from '../words.ts';

/** A note may be about only a part of the row's hours. */
const NOTES = /note|comment|remark|memo|description|reason/i;

export class RowWords {
  /** The type that a title, or the worksheet's name, gives to the rows below. */
  private title: string | undefined;
  private readonly told = new Set<string>();
  private readonly hasTypes: boolean;

  constructor(private readonly reading: Reading) {
    const { table, mapping } = reading;
    this.hasTypes = (reading.one('type') ?? reading.one('regular') ?? mapping.all?.type) !== undefined;
    const titles = [
      [table.grid.worksheet ?? ''],
      ...table.titles.map(({ cells }) => cells.map(tidied).filter(Boolean)),
    ];
    this.title = titles.findLast(([word = '', more]) => !more && isOtherPay(word))?.[0];
  }

  /** Words alone in their row end the last title's part of the sheet, unless they only say whose rows follow. */
  takeRemark(row: Row, text: readonly string[], namesEmployee: boolean): void {
    const [word = '', more] = text;
    if (!more && !namesEmployee) this.title = isOtherPay(word) ? word : undefined;
    if (text.some(mentionsMoney) && !namesEmployee) this.reading.findings.noticeRow(notices.moneyInWords, row.number);
  }

  /** What the mapping makes of the row's words: a type for its plain hours, or that it is left out. */
  meaningFor(row: Row, hasPlainHours: boolean): LineType | typeof IGNORE | undefined {
    // The description of a line that has its own type is entered with it.
    const asides = row.asides?.filter(({ column }) => this.reading.columns[column.index]?.meaning !== 'description');
    const all = [...(asides ?? []), ...(this.title ? [{ word: this.title, column: undefined }] : [])];
    const given = all.map(({ word }) => this.reading.valueFor(word));
    if (given.includes(IGNORE)) return IGNORE;
    const types = given.map((value) => lineTypeOf(value ?? ''));
    for (const [index, { word, column }] of all.entries()) {
      if (mentionsMoney(word)) this.reading.findings.noticeRow(notices.moneyInWords, row.number);
      else if (!types[index] && (isUnpaid(word) || (hasPlainHours && !this.hasTypes))) this.tell(word, column, row);
    }
    return types.find((type) => type && type !== 'regular');
  }

  /** Once for each word. */
  private tell(word: string, column: Heading | undefined, row: Row): void {
    const { findings } = this.reading;
    const where = column ? messages.columnCalled(column.name) : 'a title';
    const type = lineTypeOf(word);
    // A column of that type already says how many of the hours it is.
    if (this.told.has(where + word) || (type && this.reading.one(type))) return;
    this.told.add(where + word);
    // Leave is paid at the regular rate.
    const changesPay = type === 'overtime' || type === 'premium' || type === undefined;
    if (changesPay && !NOTES.test(column?.text ?? ''))
      findings.problem(messages.hoursInDoubt(where, word, type ?? IGNORE), { row: row.number });
    else findings.notice(notices.paidAllTheSame(where, word, type ?? IGNORE));
  }
}
