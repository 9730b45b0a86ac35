import { group } from '../../../records/field.ts';
import { ask, form } from '../../../screens/form.ts';
import { showPages } from '../../../screens/prompts.ts';
import { INQUIRY, inquiryPages } from '../reports/inquiry.ts';
import type { Desk } from './clerk.ts';
import { employeeByKey, employeeKey } from './find-employee.ts';
import { pickLists } from './pick-lists.ts';

const choiceForm = form({ ...INQUIRY, number: '4177a' }, group('Inquiry', { key: employeeKey }), [
  { field: 'key', hint: 'Key a number, or the start of a short name, and press Enter' },
]);

export async function inquire({ dialogue, files }: Desk): Promise<void> {
  for (;;) {
    const pages = await ask(dialogue, choiceForm, {
      lists: { key: pickLists(files).employees },
      accept: ({ key }) => inquiryPages(files.master, employeeByKey(files.master, key)),
    });
    await showPages(dialogue, { ...INQUIRY, withoutNotices: true }, pages);
  }
}
