// Elements are made here, and text only ever goes in as text.
import { certain } from '../common/lists.ts';

export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

function dressed<Made extends Element>(made: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? '' : String(value));
  }
  fill(made, children);
  return made;
}

export function fill(parent: Element, children: readonly Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== undefined && child !== false));
}

export const element = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] => dressed(document.createElement(tag), attributes, children);

export const drawing = <Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] =>
  dressed(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const byId = (id: string): HTMLElement => certain(document.getElementById(id) ?? undefined, `#${id}`);

export function button(label: string, action: () => unknown, attributes: Attributes = {}): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, label);
  made.addEventListener('click', () => void action());
  return made;
}

export function select(
  options: readonly (readonly [value: string, label: string])[],
  onChange?: (value: string) => unknown,
): HTMLSelectElement {
  const made = element('select', {}, ...options.map(([value, label]) => element('option', { value }, label)));
  made.addEventListener('change', () => void onChange?.(made.value));
  return made;
}

export const row = (...children: Child[]): HTMLElement => element('div', { class: 'row' }, ...children);
export const labelled = (label: string, control: Child): HTMLElement => element('label', {}, label, control);
export const textBlock = (label: string, text = ''): HTMLElement =>
  element('pre', { tabindex: 0, role: 'group', 'aria-label': label }, text);

export const listItem = (title: string, detail: string, ...children: Child[]): HTMLElement =>
  element(
    'li',
    {},
    element('div', { class: 'about' }, element('b', {}, title), element('small', {}, detail)),
    ...children,
  );

/** A live region speaks on every write, even of the same text. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
export const wait = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
