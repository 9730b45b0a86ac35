// Reads the workmen's compensation worksheet.
import { COMP_LABELS, compTable } from '../../apps/payroll/reports/workers-comp.ts';
import { Blocks, headingsOf, keysIn, type Block } from './blocks.ts';
import type { Body } from './body.ts';
import { Grid } from './grid.ts';
import { Labels } from './likeness.ts';
import { atFirstFigure, textOf } from './tokens.ts';

const TOTALS = new Labels(COMP_LABELS);

export function readWorkersComp(body: Body): Block[] {
  const blocks = new Blocks();
  const [grid, headings] = [new Grid(keysIn(compTable)), headingsOf(compTable)];
  for (const line of body.lines()) {
    const [words, rest] = atFirstFigure(line.tokens);
    if (rest.length === 0) continue;
    const [cells = {}] = grid.read(line, rest);
    const total = TOTALS.ending(words)?.key;
    if (total) {
      const block = total === 'all' ? blocks.totals() : (blocks.open ?? blocks.start({ kind: 'state' }));
      block.rows.push({ kind: total, title: total === 'all' ? '' : `${COMP_LABELS.state},`, headings, cells });
      blocks.close();
      continue;
    }
    // Employees with no class have a row with no code.
    const hasCode = words.length === 1 || /\d/.test(words.at(-1)?.text ?? '');
    const [state, code] = hasCode ? [words.slice(0, -1), words.at(-1)?.text] : [words, undefined];
    const block =
      state.length > 0
        ? blocks.start({ kind: 'state', name: textOf(state) })
        : (blocks.open ?? blocks.start({ kind: 'state' }));
    block.rows.push({
      kind: 'class',
      code,
      title: `${code === undefined ? 'No class' : `Class ${code}`},`,
      headings,
      cells,
    });
  }
  return blocks.all;
}
