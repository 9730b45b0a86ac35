// Where a trainer words a recording, makes an exercise of it, and shares it. The recording goes on behind it.
import { toUtf8 } from '../../common/text.ts';
import { fileNameFor } from '../../diskette/jacket.ts';
import { isExercise, prepareExercise } from '../../lessons/exercise.ts';
import type { Recorder } from '../../lessons/recorder.ts';
import { PAPERS, scriptText, type Paper, type Script } from '../../lessons/script.ts';
import { openDialog } from '../dialog.ts';
import { button, element, labelled, row } from '../dom.ts';
import { linkTo } from '../links.ts';
import { download } from '../user-files.ts';
import { showLink } from './card.ts';
import { scriptLinkFields } from './lesson-card.ts';
import { openScript } from './open-script.ts';

const PAPER_LABELS: Readonly<Record<Paper, string>> = {
  cards: 'Time cards for the lines that I keyed',
  'run-sheet': 'A run sheet with my dates and check number',
};

export const saveScript = (script: Script): void =>
  download({ name: `${fileNameFor(script.title)}.keys`, bytes: toUtf8(scriptText(script)) });

function edited(
  label: string,
  field: HTMLInputElement | HTMLTextAreaElement,
  keep: (text: string) => void,
): HTMLElement {
  field.addEventListener('input', () => keep(field.value));
  return row(labelled(label, field));
}

function exerciseFields(recorder: Recorder): HTMLElement[] {
  const { task, memo = [], paperwork = [] } = recorder.script();
  const boxes = PAPERS.map((paper) => {
    const box = element('input', { type: 'checkbox', checked: paperwork.includes(paper) });
    box.addEventListener('change', () =>
      recorder.describe({ paperwork: PAPERS.filter((_, index) => boxes[index]?.checked) }),
    );
    return box;
  });
  const area = (text = ''): HTMLTextAreaElement => element('textarea', { rows: 3, cols: 70 }, text);
  return [
    element('h3', {}, 'To make it an exercise'),
    element(
      'p',
      {},
      'Write a task. A learner passes whose books end as yours have, by any route, so give every figure that is needed. Your captions become the hints.',
    ),
    edited('Task', area(task), (text) => recorder.describe({ task: text })),
    edited('Memo', area(memo.join('\n')), (text) =>
      recorder.describe({ memo: text.split('\n').filter((line) => line.trim()) }),
    ),
    row(...PAPERS.map((paper, index) => element('label', {}, boxes[index], PAPER_LABELS[paper]))),
  ];
}

export function review(recorder: Recorder): void {
  const { title, begin = 0 } = recorder.script();
  const captions = recorder.steps.map((step, index) =>
    edited(
      `Step ${index + 1}${index < begin ? ', preparation' : ''}`,
      element('input', { value: step.caption, size: 70 }),
      (text) => {
        step.caption = text;
        recorder.changed.send();
      },
    ),
  );
  const dialog = openDialog(
    'Your lesson',
    '',
    edited('Title', element('input', { value: title, size: 40 }), (text) => recorder.describe({ title: text })),
    ...captions,
    ...exerciseFields(recorder),
  );
  // An exercise that cannot be marked is refused here, and not in front of the class.
  const action = (label: string, work: (script: Script) => unknown, isMain = false): HTMLElement =>
    button(
      label,
      () =>
        dialog.attempt(async () => {
          const script = recorder.script();
          const { begin, memo = [], paperwork = [] } = script;
          if (isExercise(script) || begin !== undefined || memo.length + paperwork.length > 0)
            await prepareExercise(script);
          await work(script);
        }),
      { class: isMain && 'main' },
    );
  dialog.body.append(
    row(
      action('Save as a file', saveScript, true),
      action('Make a link', (script) => showLink(linkTo(scriptLinkFields(script)))),
      action('Try it', async (script) => {
        await openScript(script);
        dialog.close();
      }),
    ),
  );
}
