// Chooses among the layouts of styles/layout.css, so that the paper and the console can both be read.

export type Part = 'console' | 'paper';
export type View = Part | 'both';
/** What is in the printer: nothing yet, a report of 132 columns, or a narrow form such as a check. */
export type PaperKind = 'none' | 'report' | 'form';
export type Layout = 'keying' | 'beside' | 'behind' | 'turning';

export interface Room {
  readonly width: number;
  readonly height: number;
  readonly paper: PaperKind;
  readonly hasKeyboard: boolean;
  readonly isProjector: boolean;
}

// In pixels. Each is what its layout needs for seven to a column of the paper, with a console that can be read.
const LEAST_DESK = { width: 980, height: 600 };
const WIDTH_FOR_REPORT_BESIDE = 1760;
const WIDTH_FOR_FORM_BESIDE = 1180;

/** The layout that has both parts in sight, if there is room for one. */
export function layoutForBoth({ width, height, paper, hasKeyboard, isProjector }: Room): Layout | undefined {
  if (isProjector || width < LEAST_DESK.width || height < LEAST_DESK.height) return undefined;
  if (paper === 'none') return 'keying';
  if (paper === 'form') return width >= WIDTH_FOR_FORM_BESIDE ? 'beside' : undefined;
  if (width >= WIDTH_FOR_REPORT_BESIDE) return 'beside';
  return hasKeyboard ? undefined : 'behind';
}

/** `alone` is a part that the user asked to see by itself, and `atWork` the one where something last happened. */
export function arrangement(room: Room, alone: Part | undefined, atWork: Part): { layout: Layout; view: View } {
  const both = layoutForBoth(room);
  if (both && !alone) return { layout: both, view: 'both' };
  if (both && alone === 'console') return { layout: 'keying', view: alone };
  return { layout: 'turning', view: alone ?? atWork };
}
