// The 83 keys, after IBM SY34-0241-1.
import type { Key } from '../../machine/keyboard.ts';

export type Modifier = 'Shift' | 'Shift Lock' | 'Cmd' | 'Alt';

export interface KeyCap {
  readonly label: string;
  /** Above the label: what it gives with Shift, or with Cmd. */
  readonly upper?: string;
  readonly key?: Key;
  readonly shifted?: Key;
  readonly modifier?: Modifier;
  /** The PC key, where that is not obvious. */
  readonly pc?: string;
  readonly width?: number;
  readonly spoken?: string;
}

const letters = (row: string): KeyCap[] =>
  Array.from(row, (label) => ({ label, key: label.toLowerCase(), shifted: label }));
const pairs = (row: string): KeyCap[] =>
  row.split(' ').map(([label = '', upper]) => ({ label, upper, key: label, shifted: upper ?? label }));
const named = (label: string, key: Key, pc?: string, more: Partial<KeyCap> = {}): KeyCap => ({
  label,
  key,
  pc,
  ...more,
});
const shift: KeyCap = { label: 'Shift', modifier: 'Shift', width: 1.25 };

const DIGITS = pairs('1| 2@ 3# 4$ 5% 6¬ 7& 8* 9( 0)').map((cap) => ({
  ...cap,
  pc: '12346789'.includes(cap.label) ? `F${cap.label}` : undefined,
}));

export const PADS: Readonly<Record<'left' | 'main' | 'right', readonly (readonly KeyCap[])[]>> = {
  left: [
    [
      named('Erase', 'Erase', 'Cmd E', { upper: 'Attn', shifted: 'ErrorReset' }),
      { label: 'Cmd', modifier: 'Cmd', pc: 'Ctrl\nEnter' },
    ],
    [named('Inq', 'Inq', 'Cmd I'), named('Hold', 'Hold', 'Cmd H')],
    [named('Error\nReset', 'ErrorReset', 'Esc'), { label: 'Test' }],
    [named('Scroll\nup', 'ScrollUp', 'PgUp'), named('Scroll\ndown', 'ScrollDown', 'PgDn')],
    [
      named('Left', 'Left', undefined, { upper: 'Del', shifted: 'Del' }),
      named('Right', 'Right', undefined, { upper: 'Ins', shifted: 'Ins' }),
    ],
  ],
  main: [
    [
      ...pairs('`~'),
      ...DIGITS,
      ...pairs('-_'),
      named('=', '=', 'CopyD', { upper: '+', shifted: '+' }),
      named('Back\nspace', 'Backspace', undefined, { width: 1.6 }),
    ],
    [
      named('Field\nAdv', 'FieldAdvance', 'Tab', { shifted: 'FieldBack', width: 1.4, spoken: 'Field Advance' }),
      ...letters('QWERTYUIOP'),
      ...pairs('¢! \\¦'),
      named('Enter', 'Enter', undefined, { width: 1.5 }),
    ],
    [
      { label: 'Shift\nLock', modifier: 'Shift Lock', width: 1.9 },
      ...letters('ASDFGHJKL'),
      ...pairs(`;: '" {}`).map((cap) => ({ ...cap, width: 1.2 })),
    ],
    [
      shift,
      ...pairs('<>'),
      ...letters('ZXCVBNM'),
      ...pairs(', . /?'),
      shift,
      named('New\nLine', 'NewLine', 'Cmd L', { width: 1.3 }),
    ],
    [
      { label: 'Alt', modifier: 'Alt', width: 2 },
      named('', ' ', undefined, { width: 9, spoken: 'Space' }),
      named('Field Exit', 'FieldExit', 'Shift+Enter', { width: 3 }),
    ],
  ],
  right: [
    pairs('+* -/'),
    [...pairs('7 8 9'), named('Field\n-', 'FieldMinus', 'Pad -')],
    [...pairs('4 5 6'), named('Field\n+', 'FieldPlus', 'Pad +')],
    pairs('1 2 3'),
    [named('0', '0', undefined, { width: 2 }), ...pairs('.')],
  ],
};
