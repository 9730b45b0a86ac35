// The menu for one report: its parts, and what can be done with it.
import { keyedDate } from '../../../common/dates.ts';
import { counted, wrap } from '../../../common/text.ts';
import { sameRecord } from '../../../records/paths.ts';
import { read } from '../../../records/read.ts';
import { ask } from '../../../screens/form.ts';
import { BODY_WIDTH, bright, type Line } from '../../../screens/frame.ts';
import { confirm, runMenu, type Menu, type MenuItem } from '../../../screens/prompts.ts';
import { printed } from '../../payroll/messages/screens.ts';
import type { Desk } from '../../payroll/screens/clerk.ts';
import { definition, type Definition } from '../definition.ts';
import * as messages from '../messages.ts';
import { findDefinition, keepDefinitions, keptDefinition, runDefinition, type ReportResult } from '../operations.ts';
import { Archives } from './archives.ts';
import { Draft, fieldList, fileList } from './draft.ts';
import * as parts from './parts.ts';
import { preview } from './preview.ts';

const KEEP = { number: '4414', title: 'Keep the definition' };

class Workbench {
  /** As it was when it was opened or last kept. */
  private original: Definition | undefined;
  private readonly archives: Archives;

  constructor(private readonly draft: Draft) {
    this.archives = new Archives(draft.desk);
    this.original = findDefinition(draft.desk.files, draft.definition.name);
  }

  private get isChanged(): boolean {
    return !this.original || !sameRecord(definition, this.original, this.draft.definition);
  }

  async run(): Promise<void> {
    const { dialogue } = this.draft.desk;
    const question = {
      above: ['The changes are not on the diskette, and would be lost.'],
      question: 'Leave all the same?',
    };
    let mayLeave = false;
    while (!mayLeave) {
      await runMenu(dialogue, this.menu);
      mayLeave = !this.isChanged;
      if (!mayLeave) await dialogue.runJob(async () => (mayLeave = await confirm(dialogue, KEEP, question)));
    }
  }

  private get menu(): Menu {
    const { draft } = this;
    const item = (code: string, name: string, job: (draft: Draft) => Promise<void>): MenuItem => ({
      code,
      name,
      run: () => job(draft),
    });
    return {
      number: '4401',
      title: 'Report menu',
      commands: { Cmd9: 'List of reports' },
      columns: [
        [
          'Run it',
          item('1', 'See the first page', async () => preview(draft.desk.dialogue, (await this.result()).printout())),
          item('2', 'Print', () => this.print()),
          item('3', 'Save as CSV', () => this.saveCsv()),
          item('4', 'Dates', parts.editDates),
          '',
          item('5', 'Keep the definition', () => this.keep()),
        ],
        [
          'Define it',
          item('11', 'Name, title and file', parts.editHead),
          item('12', 'Columns', parts.editColumns),
          item('13', 'Select rows', parts.editSelection),
          item('14', 'Sort and break', parts.editOrder),
          item('15', 'Totals', parts.editTotals),
          item('16', 'Calculated fields', parts.editCalculations),
          item('17', 'Headings', parts.editHeadings),
          item('18', 'Select groups', parts.editGroups),
          item('19', 'Totals only, or first lines', parts.editLength),
        ],
      ],
      status: () => this.status,
    };
  }

  private get status(): Line[] {
    const { name, title = '', file, columns } = this.draft.definition;
    const { from, to } = this.dates;
    const dates = (from ? ` from ${keyedDate(from)}` : '') + (to ? ` to ${keyedDate(to)}` : '');
    const about = `On ${file}${dates}, with ${counted(columns.length, 'column')}.${this.isChanged ? ' Not kept yet.' : ''}`;
    return ['', ...wrap(`${name}  ${title}`, BODY_WIDTH).map(bright), about];
  }

  private get dates(): Draft['dates'] {
    return this.draft.definition.file === 'employees' ? {} : this.draft.dates;
  }

  private result(): Promise<ReportResult> {
    return this.archives.reading((payroll) => runDefinition(payroll, this.draft.definition, this.dates));
  }

  private async print(): Promise<void> {
    const { desk } = this.draft;
    const printout = (await this.result()).printout();
    await desk.print(printout);
    desk.dialogue.tell(printed(printout.title));
  }

  private async saveCsv(): Promise<void> {
    const { dialogue } = this.draft.desk;
    const result = await this.result();
    const { name, bytes } = result.csv();
    dialogue.machine.host.save(name, bytes);
    dialogue.tell(messages.saved(name, result.lines));
  }

  private async keep(): Promise<void> {
    const { desk, definition: defined } = this.draft;
    const { name } = defined;
    const question = { above: [`Another report is kept as ${name}.`], question: 'Write over it?' };
    if (
      name !== this.original?.name &&
      keptDefinition(desk.files, name) &&
      !(await confirm(desk.dialogue, KEEP, question))
    )
      return;
    await keepDefinitions(desk, [defined]);
    this.original = defined;
    desk.dialogue.tell(messages.kept(name));
  }
}

/** A report that is new is first asked for its file and its columns. */
export async function workOn(desk: Desk, name: string): Promise<void> {
  const { dialogue, files } = desk;
  dialogue.pickLists = { ...dialogue.pickLists, reportFiles: fileList };
  const present = findDefinition(files, name);
  const draft = new Draft(
    desk,
    present ??
      (await ask(dialogue, parts.headForm, {
        suggested: { name },
        fixed: ['name'],
        accept: (head) => read(definition, head),
      })),
  );
  dialogue.pickLists = { ...dialogue.pickLists, reportFields: fieldList(draft) };
  if (!present) await parts.editColumns(draft);
  await new Workbench(draft).run();
}
