// Finds a browser with no manual step: the one named in CHROMIUM, one on the PATH, or the one in our packages.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export async function browserChoice() {
  const { CHROMIUM, PATH = '' } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);
  if (CHROMIUM !== 'packaged' && (CHROMIUM ?? onPath)) return { executablePath: CHROMIUM ?? onPath };
  if (process.platform !== 'linux' || process.arch !== 'x64')
    return { channel: process.platform === 'win32' ? 'msedge' : 'chrome' };
  // Only when it takes this for Lambda does the package unpack the libraries that a bare system lacks.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath() };
}
