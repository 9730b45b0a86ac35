// What a cell looks like, whatever its column is called.
import { looksLikeDate } from '../dates.ts';
import { NO_STORED_VALUE } from '../grid/grid.ts';

const NUMBER = /^'?[-+($€£ ]*(USD ?)?\d*[.,]?\d[\d.,' ]*(E[-+]?\d+)?[-)%$€£ ]*(USD)?$/i;
const DURATION = /^-?\d+:\d\d(:\d\d)?$|^(\d+([.,]\d+)? ?(h|hrs?|hours?|m|mins?|minutes?|s)\.?[ ,]*)+(\d\d)?$/i;

export const isFigure = (cell: string): boolean =>
  cell.length < 40 && (NUMBER.test(cell) ? !looksLikeDate(cell) : DURATION.test(cell) || cell === NO_STORED_VALUE);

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
