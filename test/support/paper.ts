/** A printout's text as a paper. */
export const paperOf = (text, name = 'paper.txt') => ({
  name,
  lines: text
    .split('\f')
    .flatMap((page, at) => page.split('\n').map((line, index) => ({ page: at + 1, line: index + 1, text: line }))),
});
