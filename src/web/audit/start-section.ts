// The question that the bench opens on.
import { button, element } from '../dom.ts';
import type { InputFile } from '../../input/text-file.ts';
import { Section } from './section.ts';

type Examples = typeof import('./examples.ts');

export function startSection(
  addFiles: () => Promise<void>,
  take: (files: readonly InputFile[]) => Promise<void>,
): HTMLElement {
  const section = new Section('What do you have?', true);
  section.element.classList.add('start');
  const example = (label: string, about: string, name: keyof Examples): HTMLElement =>
    element(
      'li',
      {},
      section.button(label, async () => take((await import('./examples.ts'))[name]())),
      element('p', {}, about),
    );
  const kind = (what: string, result: string): HTMLElement => element('li', {}, element('b', {}, what), ` ${result}`);
  const dropArea = element(
    'div',
    { class: 'drop-area' },
    element(
      'p',
      {},
      'Drop your files here, or ',
      button('Choose files', () => section.attempt(addFiles), { class: 'main' }),
    ),
    element(
      'ul',
      {},
      kind(
        'Old printouts,',
        'as text, spool files or PDFs with a text layer. You get the figures that do not follow from the rules, whose they are, and why.',
      ),
      kind(
        'Spreadsheets',
        'of employees or hours, and job files. They are run as a payroll, and set against any paper that comes with them.',
      ),
    ),
    element('small', {}, 'The files stay in this browser. No diskette changes unless you say so.'),
  );
  const examples = element(
    'ul',
    { class: 'examples' },
    example(
      'Try the example',
      'Weekly registers, and nothing else. They foot, but one tax has been altered.',
      'paperAloneExample',
    ),
    example(
      "Try the example of IBM's scan",
      "Three reports of IBM's brochure, as OCR read them, against a fresh copy of its sample company.",
      'scanExample',
    ),
  );
  return section.hold([dropArea, examples]);
}
