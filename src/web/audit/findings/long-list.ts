import { h, type ComponentChild, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withCommas } from '../../../common/text.ts';

const AT_A_TIME = 100;

interface Props<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly draw: (item: Item) => ComponentChild;
}

/** A year's paper can have thousands of findings, which are drawn only as they are asked for. */
export function LongList<Item>({ label, items, draw }: Props<Item>): JSX.Element {
  const [shown, setShown] = useState(AT_A_TIME);
  const rest = items.length - shown;
  const more = { type: 'button', onClick: () => setShown(shown + AT_A_TIME) } as const;
  return h(
    'div',
    { class: 'long-list' },
    h(
      'ol',
      { 'aria-label': label },
      items.slice(0, shown).map((item) => h('li', null, draw(item))),
    ),
    rest > 0 && h('button', more, `Show more of the other ${withCommas(rest)}`),
  );
}
