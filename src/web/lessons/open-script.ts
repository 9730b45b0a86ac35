import { isExercise } from '../../lessons/exercise.ts';
import type { Script } from '../../lessons/script.ts';
import { openExercise } from './exercise-card.ts';
import { playLesson } from './lesson-card.ts';

/** A script with a task is for the learner to do, and any other is played. */
export const openScript = (script: Script, step?: number): Promise<void> =>
  isExercise(script) ? openExercise(script) : playLesson(script, { step });
