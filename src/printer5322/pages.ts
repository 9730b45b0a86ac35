import type { Page } from './printout.ts';

/** Lines that stay together on a page, unless they are more than a page holds. */
export type Block = readonly string[];

export interface Section {
  /** Column headings, repeated on each page. */
  readonly heading?: readonly string[];
  readonly blocks: Iterable<Block>;
  /** Follows on the page of the section before, if there is room. Otherwise a section starts a page. */
  readonly continues?: boolean;
}

/** Fitted: with 50, pages break where the brochure's do. */
export const BODY_LINES = 50;

export function paginate(pageHeading: (page: number) => readonly string[], sections: readonly Section[]): Page[] {
  const pages: string[][] = [];
  let page: string[] = [];
  let room = 0;
  for (const { heading = [], blocks, continues } of sections) {
    const columnHeading = heading.length > 0 ? [...heading, ''] : [];
    const startPage = (): void => {
      page = [...pageHeading(pages.length + 1), '', ...columnHeading];
      pages.push(page);
      room = BODY_LINES;
    };
    let started = false;
    for (const block of blocks) {
      if (!started && continues && columnHeading.length + block.length <= room) {
        page.push(...columnHeading);
        room -= columnHeading.length;
      } else if (!started || (block.length > room && room < BODY_LINES)) startPage();
      started = true;
      for (const line of block) {
        if (room === 0) startPage();
        page.push(line);
        room--;
      }
    }
  }
  return pages.length > 0 ? pages : [[...pageHeading(1), '', ...(sections[0]?.heading ?? [])]];
}
