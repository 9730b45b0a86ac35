import { paperOf } from '../../test/support/paper.ts';

export const percent = (part, whole) => `${((100 * part) / whole).toFixed(1)}%`;

/** With FINDINGS set to a pattern, shows the lines that have figures which do not agree, for the papers that it names. */
export function showFindings(name, text, { figures }) {
  if (!process.env.FINDINGS || !new RegExp(process.env.FINDINGS).test(name)) return;
  for (const { page, line, text: words } of paperOf(text).lines) {
    const found = figures.find(
      ({ place, verdict }) => place.page === page && place.line === line && verdict !== 'agrees',
    );
    if (found)
      console.log(
        `${name}: ${words.replace(/ {2,}/g, '  ')} => ${found.item} ${found.paper} ${found.verdict}: ${found.note}`,
      );
  }
}
