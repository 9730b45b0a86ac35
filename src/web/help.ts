import { VERSION } from '../jobs/manifest.ts';
import { CMD_CHORD, PC_KEYS, pcKeyName } from './console/pc-keys.ts';
import { openDialog } from './dialog.ts';
import { element } from './dom.ts';

const paragraph = (text: string): HTMLElement => element('p', {}, text);
const tableRow = (tag: 'td' | 'th', ...cells: string[]): HTMLElement =>
  element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));

export function openHelp(): void {
  const keys = PC_KEYS.map(({ name, does, direct = [], afterCmd }) =>
    tableRow('td', name, direct.map(pcKeyName).join(' or '), afterCmd?.toUpperCase() ?? '', does),
  );
  const table = element(
    'table',
    {},
    tableRow('th', 'On the machine', 'On a PC', `Or ${CMD_CHORD}, then`, 'What it does'),
    tableRow('td', 'Cmd 8', 'F8', '8', 'Restarts the job'),
    tableRow('td', 'Cmd 9', 'F9', '9', 'Ends the job'),
    tableRow('td', 'Cmd 0', 'F10', '0', 'Lists the notices, and what needs attention'),
    tableRow('td', 'Cmd 1 to 7', 'F1 to F7', '1 to 7', 'What the foot of the screen says'),
    ...keys,
  );
  const dialog = openDialog(
    'Keys and help',
    '',
    element('h3', {}, 'A pay run'),
    paragraph(
      'Key 2 and Enter for data entry, and F9 when the lines are in. Then 4 prints the register, 5 the checks, and 6 posts. The line under the menu always says what comes next.',
    ),
    paragraph(
      'The first character that you key in a field replaces what it held. Escape and then Tab leaves the console for the rest of the page.',
    ),
    paragraph("Lessons has the sample's time cards and run sheet, lessons to watch, and exercises that are marked."),
    element('h3', {}, 'The desk'),
    paragraph(
      "Click a menu's choice, a field or a command at the foot of the screen. Console, Both and Paper choose what is in view. Full screen is for a projector, and a clicker steps through a lesson.",
    ),
    element('h3', {}, 'Keys'),
    table,
    element('h3', {}, 'About'),
    paragraph(
      `Datamaster Payroll ${VERSION}. It is not a product of IBM or of DATASMITH, holds none of their code, and is not for paying anyone today.`,
    ),
    paragraph('Your diskettes and printouts stay in this browser. The page sends nothing anywhere.'),
    paragraph(
      'MIT licence. The screen is set in 3270, by Ricardo Banffy, Paul Mattes and others, under the BSD licence.',
    ),
  );
  dialog.body.tabIndex = 0;
}
