// The report writer's first screen: the reports that there are.
import { chunks } from '../../../common/lists.ts';
import { Refusal, refuse } from '../../../common/refusal.ts';
import type { Machine } from '../../../machine/machine.ts';
import { Table, left } from '../../../printer5322/table.ts';
import { group, optional, type ValueOf } from '../../../records/field.ts';
import { JobEnd, JobRestart } from '../../../screens/dialogue.ts';
import { STAY, ask, form } from '../../../screens/form.ts';
import { BODY_ROWS, BODY_WIDTH, bright } from '../../../screens/frame.ts';
import { noMore } from '../../../screens/messages.ts';
import { confirm } from '../../../screens/prompts.ts';
import { runApplication } from '../../payroll/screens/application.ts';
import type { Clerk, Desk } from '../../payroll/screens/clerk.ts';
import { reportName } from '../definition.ts';
import * as messages from '../messages.ts';
import { allDefinitions, findDefinition, keptDefinition, removeDefinition } from '../operations.ts';
import { workOn } from './workbench.ts';

const LIST_ROWS = BODY_ROWS - 3;
const table = new Table(
  { name: left('Report', 16), own: left('', 1), title: left('Title (* is kept on this diskette)', 60) },
  { width: BODY_WIDTH },
);

const choice = group('Choice', { name: optional(reportName) });
const nameForm = form({ number: '4400', title: 'Reports', commands: { Cmd9: 'End Report Writer' } }, choice, [
  { field: 'name', hint: 'Key a name from the list to run, change or copy it, or a new name' },
]);

async function remove(desk: Desk, name: string): Promise<void> {
  if (!keptDefinition(desk.files, name))
    refuse(findDefinition(desk.files, name) ? messages.isShipped(name) : messages.keyAName(), 'name');
  const question = {
    above: [`Report ${name}`],
    question: 'Delete its definition?',
    action: () => removeDefinition(desk, name),
  };
  if (await confirm(desk.dialogue, { number: '4400', title: 'Reports', mode: 'Delete' }, question))
    desk.dialogue.tell(messages.deleted(name));
}

/** Empty while the drives hold no company that can be opened without asking. */
function listedReports(clerk: Clerk): { name: string; line: string }[] {
  try {
    const files = clerk.openDesk()?.files;
    if (!files) return [];
    return allDefinitions(files).flatMap(({ name, title }) =>
      table.row({ name, title, own: keptDefinition(files, name) && '*' }).map((line) => ({ name, line })),
    );
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

function chooseReport(clerk: Clerk): Promise<string> {
  const { dialogue } = clerk;
  let pages = chunks(listedReports(clerk), LIST_ROWS);
  let page = 0;
  const listAgain = (): void => {
    pages = chunks(listedReports(clerk), LIST_ROWS);
    page = 0;
  };
  return ask<ValueOf<typeof choice>, string>(dialogue, nameForm, {
    get above() {
      const footing = pages.length > 1 ? `Page ${page + 1} of ${pages.length}: the scroll keys turn the pages` : '';
      const shown = pages[page]?.map(({ line }) => line) ?? ['Put the payroll data diskette in drive 2.'];
      const lines = Array.from({ length: LIST_ROWS }, (_, row) => shown[row] ?? '');
      return [...table.heading.map(bright), ...lines, footing.padStart(BODY_WIDTH - 1)];
    },
    get choices() {
      return pages[page]?.map(({ name }, row) => ({ line: row + 1, at: 0, width: BODY_WIDTH, answer: name }));
    },
    onBoxChange: listAgain,
    onScroll(direction) {
      if (pages[page + direction]) page += direction;
      else dialogue.complain(noMore());
    },
    commands: {
      Cmd4: [
        'Delete',
        async ({ name = '' }): Promise<typeof STAY> => {
          await remove(await clerk.desk(), name.trim().toUpperCase());
          listAgain();
          return STAY;
        },
      ],
    },
    accept: ({ name }) => name ?? refuse(messages.keyAName(), 'name'),
  });
}

async function runReports(clerk: Clerk): Promise<void> {
  for (;;) {
    try {
      const name = await chooseReport(clerk);
      await clerk.dialogue.runJob(async () => workOn(await clerk.desk(), name));
    } catch (error) {
      if (error instanceof JobEnd) return;
      if (!(error instanceof JobRestart)) throw error;
    }
  }
}

export const runWriter = (machine: Machine): Promise<void> => runApplication(machine, 'Report Writer', runReports);
