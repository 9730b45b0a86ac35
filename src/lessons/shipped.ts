import { EXERCISE_FILES, LESSON_FILES } from '../../roms-free-assets/lessons/files.ts';
import { refuse, type Message } from '../common/refusal.ts';
import { toUtf8 } from '../common/text.ts';
import * as messages from './messages.ts';
import { readScript, type Script } from './script.ts';

export const LESSON_IDS: readonly string[] = Object.keys(LESSON_FILES);
export const EXERCISE_IDS: readonly string[] = Object.keys(EXERCISE_FILES);

function shipped(files: Readonly<Record<string, string>>, id: string, unknown: (names: string) => Message): Script {
  const text = Object.hasOwn(files, id) ? files[id] : undefined;
  return readScript({ name: id, bytes: toUtf8(text ?? refuse(unknown(Object.keys(files).join(', ')))) });
}

export const shippedLesson = (id: string): Script => shipped(LESSON_FILES, id, messages.noSuchLesson);
export const shippedExercise = (id: string): Script => shipped(EXERCISE_FILES, id, messages.noSuchExercise);
