// Plays a script at the desk, at a pace that can be followed.
import { Signal } from '../../common/signal.ts';
import { perform, startScript, type Found } from '../../lessons/player.ts';
import type { Action, Script, Step } from '../../lessons/script.ts';
import type { Session } from '../../jobs/session.ts';
import type { Key } from '../../machine/keyboard.ts';
import type { Carriage } from '../../printer5322/carriage.ts';
import { flashKey, markWantedKey } from '../console/keyboard-view.ts';
import { howToPress } from '../console/pc-keys.ts';
import { overlay } from '../console/screen.ts';
import { wait } from '../dom.ts';
import { turnTo } from '../layout/view.ts';
import { pointAtPaper } from '../paper/printer-view.ts';
import { beep, keyClick } from '../sound.ts';
import { desk, scratchStation } from '../station.ts';

// Milliseconds, at the usual speed.
const BETWEEN_KEYS = 110;
const AFTER_ENTER = 450;
const PER_CHARACTER_READ = 42;
const WATCHING_THE_PRINTER = 6000;
const TICK = 50;

/** Thrown through the playing of a step when the learner goes elsewhere. */
class Interrupted extends Error {}

/** `play` goes on from step to step; `step` stops at the end of this one; `try` waits for the learner's keys. */
export type Mode = 'play' | 'step' | 'pause' | 'try';

export class Playback {
  readonly changed = new Signal();
  index = 0;
  mode: Mode = 'pause';
  speed = 1;
  hint = '';
  /** The step has been carried out to its end. */
  isDone = false;
  private run = 0;
  /** The rest of the step is being done at once. */
  private isHurrying = false;
  private typedAhead: Key[] = [];
  private wanted: { key: Key; pressed: boolean } | undefined;

  constructor(
    readonly script: Script,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  get isAtEnd(): boolean {
    return this.isDone && this.index >= this.script.steps.length - 1;
  }

  get isMoving(): boolean {
    return this.mode === 'play' || this.mode === 'step';
  }

  /** As with slides, a step that is under way is first brought to its end, so that what it points at is seen. */
  async stepOn(): Promise<void> {
    if (this.isMoving && !this.isDone) {
      const hasMoreToShow = !this.isHurrying && this.script.steps[this.index]?.actions.length !== 0;
      if (!hasMoreToShow) return this.goTo(this.index + 1, 'step');
      this.isHurrying = true;
    }
    this.setMode('step');
  }

  setMode(mode: Mode): void {
    this.mode = mode;
    this.typedAhead = [];
    this.say('');
  }

  /** Starts afresh, and does the steps before this one at once. */
  async goTo(index: number, mode: Mode): Promise<void> {
    const run = ++this.run;
    const start = (this.index = Math.max(0, Math.min(index, this.script.steps.length - 1)));
    [this.mode, this.isDone, this.isHurrying] = [mode, false, false];
    const session = await startScript(this.script);
    const station = Object.assign(scratchStation(session, true), {
      takeKey: (key: Key) => this.takeKey(key),
      isQuiet: true,
    });
    for (const action of this.script.steps.slice(0, start).flatMap(({ actions }) => actions)) {
      this.workPrinter(station.carriage, action);
      await perform(session, this.script, action);
      station.carriage.finishNow();
    }
    if (run !== this.run) return;
    station.isQuiet = false;
    desk.show(station);
    this.playFromHere(session, run).catch((error: unknown) => error instanceof Interrupted || this.onFailure(error));
  }

  stop(): void {
    this.run++;
    this.point(undefined);
    markWantedKey(undefined);
  }

  private async playFromHere(session: Session, run: number): Promise<void> {
    for (const step of this.script.steps.slice(this.index)) {
      this.isDone = false;
      this.point(undefined);
      this.say('');
      await this.linger(run, step.caption.length * PER_CHARACTER_READ * 0.4);
      for (const action of step.actions) await this.act(session, run, action, step);
      [this.isDone, this.isHurrying] = [true, false];
      if (this.mode === 'step' || this.isAtEnd) this.mode = this.mode === 'try' ? 'try' : 'pause';
      this.say(this.isAtEnd ? 'That is the end of this lesson.' : '');
      if (this.isAtEnd) return;
      await this.linger(run, 1000 + step.caption.length * PER_CHARACTER_READ * 0.6, true);
      this.index++;
    }
  }

  private async act(session: Session, run: number, action: Action, step: Step): Promise<void> {
    const carriage = desk.station?.carriage;
    await this.linger(run, 0);
    if (action.do === 'key') await this.awaitKey(run, action.key, step.actions.slice(step.actions.indexOf(action)));
    if (action.do === 'point' && action.on === 'paper') {
      for (
        let watched = 0;
        carriage?.isBusy && carriage.state === 'ready' && watched < WATCHING_THE_PRINTER;
        watched += 4 * TICK
      )
        await this.linger(run, 4 * TICK, false, true);
      carriage?.finishNow();
    }
    if (carriage) this.workPrinter(carriage, action);
    const found = await perform(session, this.script, action);
    if (action.do === 'point' && run === this.run) this.point(found);
    if (action.do === 'key' && action.key === 'Enter') await this.linger(run, AFTER_ENTER);
  }

  private workPrinter(carriage: Carriage, action: Action): void {
    if (action.do === 'jam') {
      carriage.finishNow();
      carriage.jam(action.sheet - 1);
    } else if (action.do === 'clear') carriage.setStopped(false);
  }

  /** The machine presses the key for itself, unless it is the learner's turn. */
  private async awaitKey(run: number, key: Key, coming: readonly Action[]): Promise<void> {
    const wanted = (this.wanted = { key, pressed: false as boolean });
    for (
      let prompted = false;
      !wanted.pressed && (this.mode === 'try' || this.mode === 'pause');
      await this.tick(run, TICK / 5)
    ) {
      if (this.mode === 'try' && !prompted) {
        turnTo('console');
        this.say(promptFor(coming));
      }
      prompted = this.mode === 'try';
    }
    this.wanted = undefined;
    markWantedKey(undefined);
    if (wanted.pressed || this.isHurrying) return;
    await this.linger(run, BETWEEN_KEYS);
    flashKey(key);
    keyClick();
  }

  private takeKey(key: Key): void {
    if (this.mode !== 'try') return this.say('The lesson has the keyboard. Choose "You try" to take it.');
    this.typedAhead.push(key);
  }

  /** A learner may type faster than the lesson looks, so keys wait their turn. */
  private judgeKey(): void {
    const { wanted } = this;
    const key = wanted && !wanted.pressed ? this.typedAhead.shift() : undefined;
    if (!wanted || key === undefined) return;
    wanted.pressed = key === wanted.key;
    if (wanted.pressed) return;
    this.typedAhead = [];
    beep();
    markWantedKey(wanted.key);
    this.say(`That was ${howToPress(key)}. Press ${howToPress(wanted.key)}.`);
  }

  /**
   * Lets time pass, and waits out a pause. A learner who is typing is not kept waiting, except to read a step that is
   * done. Stepping on from a step that is done does not wait either.
   */
  private async linger(run: number, milliseconds: number, isBetweenSteps = false, always = false): Promise<void> {
    let left = milliseconds;
    const skips = (): boolean =>
      !always && (isBetweenSteps ? this.mode === 'step' || this.typedAhead.length > 0 : this.mode === 'try');
    while (this.mode === 'pause' || (left > 0 && !this.isHurrying && !skips())) {
      const slice = Math.min(TICK, Math.max(1, left / this.speed));
      await this.tick(run, this.mode === 'pause' ? TICK : slice);
      if (this.mode !== 'pause') left -= slice * this.speed;
    }
    if (run !== this.run) throw new Interrupted();
  }

  private async tick(run: number, milliseconds: number): Promise<void> {
    this.judgeKey();
    if (!this.wanted?.pressed) await wait(milliseconds);
    if (run !== this.run) throw new Interrupted();
  }

  private point(found: Found | undefined): void {
    overlay('pointer', found?.paper ? undefined : found);
    if (found && !found.paper) turnTo('console');
    pointAtPaper(found?.paper && found);
  }

  private say(hint: string): void {
    this.hint = hint;
    this.changed.send();
  }
}

/** The rest of the field's text, or else the one key. */
function promptFor(coming: readonly Action[]): string {
  const keys = coming.map((action) => (action.do === 'key' ? action.key : ''));
  const end = keys.findIndex((key) => key.length !== 1);
  const text = keys.slice(0, end < 0 ? undefined : end).join('');
  return text.trim() === '' ? `Your turn: press ${howToPress(keys[0] ?? '')}.` : `Your turn: type ${text}`;
}
