// That a pointer is in sight is tested in the browser.
import { expect, test } from 'vitest';
import { perform, startScript } from '../../src/lessons/player.ts';
import { LESSON_IDS, shippedLesson } from '../../src/lessons/shipped.ts';
import { streamPages } from '../../src/printer5322/printout.ts';

const figuresIn = (text) => text.match(/\d[\d,]*\.\d\d+/g) ?? [];

// Playing fails if what a step points at is not on the screen or the paper.
test.each(LESSON_IDS)(
  'each step of %s ends with a pointer on whole words, and on the figures that it cites',
  async (id) => {
    const lesson = shippedLesson(id);
    const session = await startScript(lesson);
    for (const { caption, actions } of lesson.steps) {
      let found;
      for (const action of actions) found = await perform(session, lesson, action);
      expect(caption).toMatch(/\w.*[.?]$/);
      expect(actions.at(-1).do, caption).toBe('point');

      const { paper, row, column, length } = found;
      const lines = paper ? streamPages(paper.printout.stream)[paper.page] : session.machine.display.lines();
      const ringed = lines[row].slice(column, column + length);
      expect(`${lines[row][column - 1] ?? ''}${lines[row][column + length] ?? ''}`, caption).not.toMatch(/\w/);
      const shown = figuresIn(lines.join('\n'));
      expect(figuresIn(ringed), caption).toEqual(
        expect.arrayContaining(figuresIn(caption).filter((each) => shown.includes(each))),
      );
    }
    expect(session.paper.length).toBeGreaterThan(0);
  },
);
