import { troubleText } from '../dialog.ts';
import { button, element, row, type Child } from '../dom.ts';
import { inBackground, type Chore, type Outcome, type Request, type Running } from './background.ts';
import type { Progress } from './serve-chores.ts';

/** A part of the bench, with its own progress, Cancel button and complaints. */
export class Section {
  readonly element: HTMLElement;
  private readonly trouble = element('p', { class: 'trouble', role: 'alert' });
  private readonly bar = element('progress', { 'aria-label': 'Progress' });
  private readonly working = row(
    this.bar,
    button('Cancel', () => this.cancel()),
  );
  private running: { cancel(): void } | undefined;
  private attempts = 0;

  constructor(title: string, isAcross = false) {
    this.element = element('section', { class: isAcross && 'across', 'aria-label': title }, element('h3', {}, title));
    this.working.hidden = true;
  }

  /** `controls` go above the progress bar, and `results` below it. */
  hold(controls: readonly Child[], ...results: Child[]): HTMLElement {
    this.element.append(element('div', {}, ...controls, this.working, this.trouble, ...results));
    return this.element;
  }

  cancel(): void {
    this.running?.cancel();
  }

  /** A new attempt takes the place of one that is still running. */
  async attempt(work: () => unknown): Promise<void> {
    const number = ++this.attempts;
    this.cancel();
    this.trouble.textContent = '';
    try {
      await work();
    } catch (error) {
      if (number === this.attempts) this.trouble.textContent = troubleText(error);
    }
  }

  button(label: string, work: () => unknown, attributes?: Parameters<typeof button>[2]): HTMLButtonElement {
    return button(label, () => this.attempt(work), attributes);
  }

  chore<Name extends Chore>(name: Name, request: Request<Name>): Promise<Outcome<Name>> {
    return this.watch((progress) => inBackground(name, request, progress));
  }

  async watch<Result>(start: (progress: Progress) => Running<Result>): Promise<Result> {
    const running = start((value, max) => Object.assign(this.bar, { max, value }));
    this.running = running;
    this.bar.removeAttribute('value');
    this.working.hidden = false;
    try {
      return await running.result;
    } finally {
      if (this.running === running) this.working.hidden = true;
    }
  }
}
