// A line of paper as words and figures.
import { ZERO, decimal, type Decimal } from '../../common/money.ts';
import type { Fold, Reading } from '../paper.ts';

export interface SourceLine {
  readonly file: string;
  readonly page: number;
  readonly line: number;
  readonly text: string;
  /** What the auditor says that the figure at a column is. */
  readonly corrected?: ReadonlyMap<number, Decimal>;
}

export interface Token extends Reading {
  /** How many tabs come before it. */
  readonly cell: number;
  /** It is a figure, or looks so much like one that it must have a verdict. */
  readonly isFigure: boolean;
  readonly places?: number;
  readonly isCorrected: boolean;
}

export interface Line {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** How its columns are kept apart. OCR often closes them up. */
  readonly layout: 'tabs' | 'blanks' | 'none';
}

interface Piece {
  readonly text: string;
  readonly at: number;
  readonly cell: number;
}

const PLAIN = /^-?(?:\d{1,3}(?:,\d{3})+|\d{0,12})\.(\d{2,3})$/;
/** A point may be read as a comma, a minus or a speck; a comma as a point. A sign may stand on either side. */
const WORN = /^(-?)(\d{1,3}(?:[,.]\d{3})+|\d{0,12})(\.[-,.]?|[-,_~·•«»*+=:])(\d{2,3})(-|CR|\+)?$/;
const LETTERS_FOR_DIGITS: Readonly<Record<string, string>> = { O: '0', o: '0', S: '5', s: '5', l: '1', I: '1' };
const SPECKS = /^[|'"`‘’“”_]+(?=[-.\d])|(?<=\d\d)[|'"`‘’“”_.,;:]+$/g;
/** Dates, social security numbers and times have digits and signs, and are no figures. */
const NOT_FIGURES = /\b\d\d?-[\s-]{0,4}\d\d?-\d\d(?:\d\d)?\b|\b\d{3}-\d\d-\d{4}\b|\b\d\d?:\d\d:\d\d\b/g;
const SHIFT = /^[123]$/;
const MARKUP = /<mark>[^<]{0,4}<\/mark>|<\/?[a-z]{1,4}>/g;

/** Some OCR writes tags, or tables with bars between their cells. Every character keeps its column. */
function withoutMarkup(raw: string): string {
  const text = raw.includes('<') ? raw.replace(MARKUP, (tag) => ' '.repeat(tag.length)) : raw;
  return /^\|(?:[^|]*\|){2,}\s*$/.test(text) ? text.replaceAll('|', '\t') : text;
}

/** What a text says as a figure, if it can be read as one. */
function valueOf(text: string): { value: Decimal; places: number } | undefined {
  const plain = PLAIN.exec(text);
  if (plain) return { value: decimal(text.replaceAll(',', '')), places: plain[1]?.length ?? 2 };
  if (!/\d|^\W[Oo]{2,3}$/.test(text)) return undefined;
  const digits = text
    .replace(SPECKS, '')
    .replace(/[—–−]/g, '-')
    .replace(/[OoSslI]/g, (letter) => LETTERS_FOR_DIGITS[letter] ?? letter);
  const [, minus, whole = '', point, decimals, after] = WORN.exec(digits) ?? [];
  // With three digits after it, a comma is a comma: 1,893 has lost its cents.
  if (decimals === undefined || (point === ',' && whole !== '' && decimals.length === 3)) return undefined;
  if (point === '-' && after !== undefined) return undefined;
  const isNegative = (minus === '-' && !(whole === '' && point === '-')) || after === '-' || after === 'CR';
  return { value: decimal(`${isNegative ? '-' : ''}${whole.replace(/\D/g, '')}.${decimals}`), places: decimals.length };
}

/** Such as E44-57, 2,748. and 12.9?. A number with one decimal may be an account, and is left to its report. */
const isSmudged = (text: string): boolean =>
  text.length <= 16 &&
  /^.?[\d,]*\d.?[.-]\d\d.?$|^.{0,2}\d*\.(\d\d.{0,2}|\d\D|\D\d)$|\d,\d{3}\b|^\d{2,}\.\W?$/.test(text);

const CENTS = String.raw`-?[\d,]{0,12}\.\d\d`;
const RUN_TOGETHER = [
  new RegExp(`^(${CENTS})((?:${CENTS}){1,12})$`),
  new RegExp(`^([A-Za-z][A-Za-z./]{1,24}[A-Za-z])(${CENTS})$`),
  new RegExp(`^(${CENTS}\\d?)([A-Z][A-Za-z\\d]{2,})$`),
];

function parted(piece: Piece): Piece[] {
  const { text, at, cell } = piece;
  if (!text.includes('.') || PLAIN.test(text)) return [piece];
  const [, first, rest] = RUN_TOGETHER.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
  if (first === undefined || rest === undefined || valueOf(text)) return [piece];
  return [{ text: first, at, cell }, ...parted({ text: rest, at: at + first.length, cell })];
}

/** Figures that a blank or the edge of a cell has split: 279 .4 5, 7, 485.0 0, 130 . 98, - 00 and 644.|.36. */
const SPLIT =
  /(?<!\S)(?:\S{1,3}, )?(?:(?:[\d,]+ )?[\d,]*(?:\.\d[ \t]\d|\.\t\.\d\d|\. \d\d)|- 00|(?<=, )\d{3}\.\d\d)(?!\S)/g;

const MAY_BE_SPLIT = /\.\d?\s|[-,] \d/;

/** Hours that have run into their shift look like a rate, but the real rate comes next: 37.751 6.250. */
function withShiftApart(pieces: Piece[]): Piece[] {
  const first = pieces.findIndex(({ text }) => valueOf(text));
  const [hours, next] = [pieces[first], pieces[first + 1]];
  if (!hours) return pieces;
  const { text, at, cell } = hours;
  if (!/^\d+\.\d\d[123]$/.test(text) || !/^\d*\.\d{3}$/.test(next?.text ?? '')) return pieces;
  return pieces.toSpliced(
    first,
    1,
    { text: text.slice(0, -1), at, cell },
    { text: text.slice(-1), at: at + text.length - 1, cell },
  );
}

function piecesOf(text: string, doubtful: readonly RegExpExecArray[]): Piece[] {
  const split = MAY_BE_SPLIT.test(text) ? [...text.matchAll(SPLIT)] : [];
  const whole = new Map([...split, ...doubtful].map((found) => [found.index, found[0]]));
  const pieces: Piece[] = [];
  let [cell, end] = [0, 0];
  for (const { 0: word, index: at } of text.matchAll(/\t|\S+/g)) {
    if (word === '\t') cell++;
    else if (at >= end) {
      const piece = { text: whole.get(at) ?? word, at, cell };
      end = at + piece.text.length;
      pieces.push(...parted(piece));
    }
  }
  return /\.\d{3}\s+\d*\.\d{3}/.test(text) ? withShiftApart(pieces) : pieces;
}

/** Digits that stand one blank before a figure, where only a figure can be, are a part of it: 7 4.85. */
function isFrontOf(piece: Piece, next: Piece | undefined, before: Token | undefined): next is Piece {
  if (next?.at !== piece.at + piece.text.length + 1 || next.cell !== piece.cell) return false;
  const amongFigures = before?.isFigure === true && before.places !== 3;
  return amongFigures && /^(?!00)[\d,]{1,5}$/.test(piece.text) && /^[\d,]*\.\d\d$/.test(next.text);
}

const isBareZero = (token: Token | undefined): boolean =>
  /^[0O]{2,3}$/.test(token?.text ?? '') && token?.isFigure === false;
const isDigits = (token: Token | undefined): boolean => /^[\d,]+$/.test(token?.text ?? '') && token?.isFigure === false;

/** A coarse scan loses points. Beside a figure, 00 can only have been .00, unless it is the end of 316 00. */
function findZeros(tokens: Token[]): void {
  for (let start = 0, end = 0; start < tokens.length; start = ++end) {
    while (isBareZero(tokens[end])) end++;
    const [before, first] = [tokens[start - 1], tokens[start]];
    if (end === start || !(before?.isFigure === true || tokens[end]?.isFigure === true)) continue;
    const isTail = isDigits(before) && before?.cell === first?.cell && first?.text.length === 2;
    for (let at = isTail ? start + 1 : start; at < end; at++) {
      const token = tokens[at] as Token;
      tokens[at] = { ...token, value: ZERO, places: token.text.length, isFigure: true };
    }
  }
}

/** Where blanks keep the columns apart, a sign or digits just one blank from an amount may be a part of it, or a speck. */
const DOUBTFUL = /(?<= {3})(?:[-−] [\d,]*\.\d\d|[1-9]\d? \d{1,3}\.\d\d|[\d,]*\.\d\d (?:[-−]|CR))(?= {2}| ?$)/g;

export function readLine({ file, page, line, text: raw, corrected }: SourceLine): Line {
  const text = withoutMarkup(raw);
  const others = [...text.matchAll(NOT_FIGURES)];
  const doubtful = /[-−\d] [\d.]|\d [-−C]/.test(text) ? [...text.matchAll(DOUBTFUL)] : [];
  const pieces = piecesOf(text, doubtful);
  const tokens: Token[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const [piece, next] = [pieces[index] as Piece, pieces[index + 1]];
    // Folded hours each have their shift after them: 30.50 1 5.00 1.
    const isShift =
      SHIFT.test(piece.text) && SHIFT.test(pieces[index + 2]?.text ?? '') && pieces[index + 2]?.cell === piece.cell;
    const isJoined = !isShift && isFrontOf(piece, next, tokens.at(-1));
    const word = isJoined ? `${piece.text} ${next.text}` : piece.text;
    if (isJoined) index++;
    const closedUp = word.replace(/\s/g, '');
    const mayBeFigure =
      /[-.,_~·•«»*+=:—–−]/.test(word) &&
      !others.some((other) => piece.at >= other.index && piece.at < other.index + other[0].length);
    const isDoubtful = doubtful.some(({ index: at }) => at === piece.at);
    const read = mayBeFigure && !isDoubtful ? valueOf(closedUp) : undefined;
    const value = corrected?.get(piece.at + 1) ?? read?.value;
    tokens.push({
      place: { file, page, line, column: piece.at + 1, width: word.length },
      text: word,
      value,
      places: read?.places,
      isCorrected: corrected?.has(piece.at + 1) === true,
      cell: piece.cell,
      isFigure: value !== undefined || isDoubtful || (mayBeFigure && isSmudged(closedUp)),
    });
  }
  findZeros(tokens);
  return { text, tokens, layout: text.includes('\t') ? 'tabs' : text.includes('   ') ? 'blanks' : 'none' };
}

/** Whether a figure's characters had to be taken for others, or joined, to read it. */
export const isWorn = ({ text }: Reading): boolean => !/^-?([\d,]*\.\d+|[1-9]\d*|0)[-+]?$/.test(text);

export const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join(' ');

/** A number of an employee, a check or a line. */
export function wholeNumber(token: Pick<Token, 'text'> | undefined): number | undefined {
  if (!token || !/^[\dOoSlI]{1,6}$/.test(token.text) || !/\d/.test(token.text)) return undefined;
  return Number(token.text.replace(/\D/g, (letter) => LETTERS_FOR_DIGITS[letter] ?? letter));
}

/** What OCR makes of a tractor hole, or of a speck in the margin. */
const isHole = ({ text, isFigure }: Token): boolean =>
  !isFigure && /^(?:[^\p{L}\d]{1,3}|\W?[oOeca0Q]{1,2}\W?|\p{Ll}|\\\w+)$/u.test(text);

export function withoutMargins(tokens: readonly Token[]): readonly Token[] {
  return tokens.slice(
    Math.max(
      0,
      tokens.findIndex((token) => !isHole(token)),
    ),
    tokens.findLastIndex((token) => !isHole(token)) + 1,
  );
}

/** Some words, and the figures that follow them. */
export interface Phrase {
  readonly words: readonly Token[];
  readonly figures: readonly Token[];
}

export function phrasesOf(tokens: readonly Token[]): Phrase[] {
  const phrases: { words: Token[]; figures: Token[] }[] = [];
  for (const token of tokens) {
    let phrase = phrases.at(-1);
    if (!phrase || (!token.isFigure && phrase.figures.length > 0)) phrases.push((phrase = { words: [], figures: [] }));
    (token.isFigure ? phrase.figures : phrase.words).push(token);
  }
  return phrases;
}

/** The words before a line's first figure, and all that is left. */
export function atFirstFigure(tokens: readonly Token[]): [words: readonly Token[], rest: readonly Token[]] {
  const first = tokens.findIndex(({ isFigure }) => isFigure);
  return first < 0 ? [tokens, []] : [tokens.slice(0, first), tokens.slice(first)];
}

export const foldOf = (words: readonly Token[], row: number, rows: number): Fold | undefined =>
  rows > 1 ? { words: words.map(({ text }) => text), row, rows } : undefined;
