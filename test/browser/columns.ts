// Reads a screenshot cell by cell, so that it judges what an engine drew and not what the engine says it laid out.

/**
 * Runs in the page. Gives how many characters of the paper or the console are in sight, and the lines in which a
 * character's cell has no ink or a blank's cell has some.
 */
export async function inkByColumn(screenshot, part) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${screenshot}` });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
  const context = canvas.getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const ratio = image.width / innerWidth;

  function paperLines() {
    const top = document.querySelector('#paper').getBoundingClientRect().top + 12;
    const bottom = document.querySelector('#rail').getBoundingClientRect().top;
    return [...document.querySelectorAll('#paper .printed')].flatMap((group) => {
      const { a, d, e, f } = group.getScreenCTM();
      return [...group.children]
        .map((line, row) => ({ text: line.textContent, x: e, y: f + row * 12 * d, width: 7.2 * a, height: 12 * d }))
        .filter(({ y, height }) => y >= top && y + height <= bottom);
    });
  }
  function consoleLines() {
    const { x, y, width, height } = document.querySelector('.xterm-screen').getBoundingClientRect();
    const glass = document.querySelector('#glass').getBoundingClientRect();
    if (width > glass.width + 1 || height > glass.height + 1) return [];
    return [...document.querySelectorAll('#screen-text span')].map((line, row) => ({
      text: line.textContent.trimEnd().padEnd(80),
      x,
      y: y + (row * height) / 24,
      width: width / 80,
      height: height / 24,
    }));
  }
  // The rules and captions of a form are green, its stamp is red, and a mark is amber.
  const isRibbon = (red, green) => green < 190 && green - red < 16 && red - green < 34;
  const isPhosphor = (red, green) => green > 105;
  const [lines, isInk] = part === 'paper' ? [paperLines(), isRibbon] : [consoleLines(), isPhosphor];

  function hasInk({ x, y, width, height }, column, margin) {
    const pixels = (from, to) => [Math.round(from * ratio), Math.round(to * ratio)];
    const [left, right] = pixels(x + (column + margin) * width, x + (column + 1 - margin) * width);
    const [top, bottom] = pixels(y + margin * height, y + (1 - margin) * height);
    for (let row = top; row < bottom; row++)
      for (let at = left; at < right; at++)
        if (isInk(...data.subarray(4 * (row * image.width + at), 4 * (row * image.width + at) + 3))) return true;
    return false;
  }
  // Points and dashes can be too faint to find, so only letters and digits must show.
  const isAstray = (line, character, column) =>
    character === ' ' ? hasInk(line, column, 0.3) : /[a-z\d]/i.test(character) && !hasInk(line, column, 0.15);
  return {
    characters: lines.reduce((count, { text }) => count + text.replaceAll(' ', '').length, 0),
    astray: lines.filter((line) => [...line.text].some((...cell) => isAstray(line, ...cell))).map(({ text }) => text),
  };
}
