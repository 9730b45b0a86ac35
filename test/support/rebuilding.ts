import { readRegisters } from '../../src/audit/read/registers.ts';
import { rebuild } from '../../src/audit/rebuild/rebuild.ts';
import { file, run } from './jobs.ts';
import { paperOf } from './paper.ts';

export const registersOf = async (...inputs) => (await run(...inputs)).all('register');

/** Reads the texts, rebuilds them, and runs the job that comes of it. */
export async function rebuilt(texts, options) {
  const papers = readRegisters(texts.map((text, at) => paperOf(text, `${at + 1}.txt`)));
  const result = await rebuild(papers, options);
  const rows = papers.flatMap(({ batch, checks }) =>
    checks.flatMap((check) =>
      [...check.taken, ...check.benefits].map(({ code, amount }) => ({
        batch,
        employee: check.employee,
        kind: check.kind,
        code,
        paper: amount?.text,
        ...result.origins.get(amount),
      })),
    ),
  );
  return {
    ...result,
    papers,
    rows,
    copied: rows.filter(({ verdict }) => verdict === 'copied'),
    assumed: (id) => result.assumptions.find((each) => each.id === id),
    reprints: await registersOf(file('rebuilt.json', result.job)),
  };
}
