import { CHORES } from './chores.ts';
import { serveChores } from './serve-chores.ts';

serveChores(CHORES);
