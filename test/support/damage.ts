// Alters the figures of a printout, and then damages its text as a scan would. Each line keeps a note of what it holds.
import { amountsIn } from './paper.ts';

const NONZERO = ({ amount }) => /[1-9]/.test(amount);
const replaced = (text, { column, amount }, other) =>
  text.slice(0, column - 1 - Math.max(0, other.length - amount.length)) +
  other.padStart(amount.length) +
  text.slice(column - 1 + amount.length);

/** A character that no report prints. It follows each altered figure through the damage, and is then taken out. */
const MARK = '§';

/** Changes one digit of each of a few figures, and swaps two others. Each is marked. */
export function altered(roll, text, { changes = 3, swaps = 1 } = {}) {
  const lines = text.split('\n');
  const left = amountsIn(text.replaceAll('\f', ' '));
  const draw = (wanted) => {
    const fit = left.filter(wanted);
    return fit.length === 0 ? undefined : left.splice(left.indexOf(fit[roll(fit.length)]), 1)[0];
  };
  const edits = [];
  for (let count = 0; count < swaps; count++) {
    const one = draw(NONZERO);
    const plain = (amount) => Number(amount.replaceAll(',', ''));
    const other =
      one && draw(({ amount, line }) => plain(amount) !== plain(one.amount) && Math.abs(line - one.line) < 4);
    if (other) edits.push([one, other.amount], [other, one.amount]);
  }
  for (let count = 0; count < changes && left.length > 0; count++) {
    const place = draw(() => true);
    const digits = [...place.amount.matchAll(/\d/g)];
    const { 0: digit, index } = digits[roll(digits.length)];
    edits.push([
      place,
      place.amount.slice(0, index) + ((Number(digit) + 1 + roll(9)) % 10) + place.amount.slice(index + 1),
    ]);
  }
  for (const [place, amount] of edits.sort(([a], [b]) => b.column - a.column)) {
    const line = lines[place.line - 1];
    const hasRoom = line
      .slice(0, place.column - 1)
      .endsWith(' '.repeat(Math.max(0, amount.length - place.amount.length) + 1));
    const marked = amount.replace('.', `.${MARK}`);
    lines[place.line - 1] = hasRoom
      ? replaced(line, place, amount).replace(
          new RegExp(`^(.{${place.column + place.amount.length - 3}})`),
          `$1${MARK}`,
        )
      : line.slice(0, place.column - 1) + marked + line.slice(place.column - 1 + place.amount.length);
  }
  return lines.join('\n');
}

/** The text without its marks, and where each was. */
export function unmarked(text) {
  const places = text
    .split('\f')
    .flatMap((page, pageAt) =>
      page
        .split('\n')
        .flatMap((line, at) =>
          [...line.matchAll(new RegExp(MARK, 'g'))].map(({ index }, before) => ({
            page: pageAt + 1,
            line: at + 1,
            column: index - before,
          })),
        ),
    );
  return { text: text.replaceAll(MARK, ''), places };
}

const eachLine = (damage) => (roll, text) =>
  text
    .split('\f')
    .map((page) =>
      page
        .split('\n')
        .flatMap((line) => damage(roll, line))
        .join('\n'),
    )
    .join('\f');
const sometimes = (odds, pattern, replace) =>
  eachLine((roll, line) =>
    line.replace(pattern, (...found) => (roll(odds) === 0 ? replace(roll, ...found) : found[0])),
  );

/** Two lines become one, with tabs between cells that each hold what stood above one another. */
function folded(upper, lower) {
  const [above, below] = [upper, lower].map((line) => line.replaceAll(`.${MARK}`, MARK).padEnd(140));
  const shadow = [...above].map((character, at) => (character === ' ' && below[at] === ' ' ? ' ' : '#')).join('');
  return [...shadow.matchAll(/#+(?: #+)*/g)]
    .map(({ 0: { length }, index }) =>
      [above, below]
        .map((line) => line.slice(index, index + length).trim())
        .join(' ')
        .trim(),
    )
    .join('\t')
    .replaceAll(MARK, `.${MARK}`);
}

/** In the order in which they can be done together. */
export const DAMAGE = {
  'folded cells': (roll, text) =>
    text.replace(/^(.* YTD .*\..*|.* Hours .*\..*)\n(.* QTD .*| +Earnings .*)$/gm, (both, upper, lower) =>
      roll(2) ? folded(upper, lower) : both,
    ),
  'folded lines of one check': (roll, text) =>
    text.replace(/^(.*\.§?\d\d.*)\n( {20}.*\.§?\d\d.*)$/gm, (both, upper, lower) =>
      roll(6) || both.includes('\t') ? both : folded(upper, lower),
    ),
  'lost rows': eachLine((roll, line) => (roll(25) === 0 ? [] : line)),
  'lost figures': sometimes(60, /(?<= )[\d,]*\.\d\d(?= |$)/g, (_, figure) => ' '.repeat(figure.length)),
  'pages missing': (roll, text) =>
    text
      .split('\f')
      .filter((_, at, all) => all.length < 3 || at !== 1 + roll(2))
      .join('\f'),
  'pages out of order': (roll, text) =>
    text
      .split('\f')
      .map((page) => [roll(100), page])
      .sort(([a], [b]) => a - b)
      .map(([, page]) => page)
      .join('\f'),
  'other margins': eachLine((_, line) => `     ${line.replace(/ {6}/g, '    ')}`),
  'split words': sometimes(15, /[A-Za-z]{4,}/g, (roll, word) =>
    word.replace(new RegExp(`^.{${1 + roll(word.length - 1)}}`), '$& '),
  ),
  'run-together words': sometimes(15, /(?<=[A-Za-z.]) (?=[A-Za-z])/g, () => ''),
  'letters for digits': sometimes(25, /[05]/g, (_, digit) => (digit === '0' ? 'O' : 'S')),
  'digits for letters': sometimes(15, /[OS]/g, (_, letter) => (letter === 'O' ? '0' : '5')),
  'a minus for a point': sometimes(10, /\.(?=§?\d\d)/g, () => '-'),
  'lost points': sometimes(4, /(?<= )\.(?=00)/g, () => ' '),
  'tractor holes': eachLine((roll, line) =>
    roll(3) === 0 ? `${'oO0e©'[roll(5)]}  ${line}  ${'oO0e©'[roll(5)]}` : `   ${line}`,
  ),
  'closed-up columns': eachLine((_, line) => line.replace(/ +/g, ' ').trim()),
  'no page breaks': (_, text) => text.replaceAll('\f', '\n'),
};

export const damaged = (roll, text, kinds) =>
  Object.entries(DAMAGE).reduce((soFar, [kind, damage]) => (kinds.includes(kind) ? damage(roll, soFar) : soFar), text);
