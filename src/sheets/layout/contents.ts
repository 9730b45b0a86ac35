// What a cell looks like, whatever its column is called.
import { looksLikeDate } from '../dates.ts';
import { NO_STORED_VALUE } from '../grid/grid.ts';

const NUMBER = /^'?[-+($€£ ]*(USD ?)?\d*[.,]?\d[\d.,' ]*(E[-+]?\d+)?[-)%$€£ ]*(USD)?$/i;
const DURATION =
  /^-?\d+:\d\d(:\d\d)?$|^\d+ [13]\/[24]$|^\d* ?[¼½¾]$|^(\d+([.,]\d+)? ?(h|hrs?|hours?|m|mins?|minutes?|s)\.?[ ,]*)+(\d\d)?$/i;

export const isFigure = (cell: string): boolean =>
  cell.length < 40 && (NUMBER.test(cell) ? !looksLikeDate(cell) : DURATION.test(cell) || cell === NO_STORED_VALUE);

/** "2 hrs OT", "$50 bonus" */
export const beginsWithPay = (cell: string): boolean => /^(\$ ?[\d.,]+|[\d.]+ ?(hrs?|hours?))( \S+){1,2}$/i.test(cell);

/** Words with a sum of money among them. */
export const mentionsMoney = (cell: string): boolean =>
  /\$ ?\d/.test(cell) && /[a-z]{2}/i.test(cell) && !isFigure(cell);

export const isZero = (figure: string): boolean => !/[1-9#]/.test(figure);

/** One person's sheet often has a row of rates among its totals. */
export const isTotalLabel = (cell: string): boolean =>
  /^\W*((grand|sub)[- ]?)?totals?\b|\b(sub)?totals?( hours| hrs)?\W*$|^sum( of\b.*)?\W*$|^(hourly |pay )?rates?( per hour| of pay)?\W*$/i.test(
    cell,
  );

/** Words that introduce a value in a title or a footing: "Page 1", "Rate: 5.00". */
export const isLabel = (cell: string): boolean =>
  /:$|^(page|week|(pay )?period|date|year|month|batch|report|printed|run|store|company|from|to|signed|signature|approved|prepared|supervisor|manager|notes?)\b[^,]{0,14}$/i.test(
    cell,
  );

/** "Employee:, Bo Tarn, Rate:, 6.00" begins one person's part of a sheet, whatever columns its figures fall in. */
export const isNameplate = (filled: readonly string[]): boolean =>
  /^((employee|emp|staff|worker)( name| no\.?| id| #)?|name)(:|$)/i.test(filled[0] ?? '') &&
  filled.every((cell, index) => !isFigure(cell) || /(:|#|\b(id|no\.?|rate))$/i.test(filled[index - 1] ?? ''));
