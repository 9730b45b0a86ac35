// Vite's own list leaves out what only the worker uses, and the single file has no folder to keep a list in.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const OURS = { 'Datamaster Payroll': 'LICENSE', 'The 3270 font': 'roms-free-assets/fonts/3270-LICENSE.txt' };
const bundled = new Set<string>();

const section = (title: string, text: string): string => `## ${title}\n\n${text.trim()}\n`;

function sectionFor(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return section(`${name} ${version} (${license})`, files.map((file) => readFileSync(join(folder, file))).join('\n'));
}

const licenses = (): string =>
  [
    '# Licences\n',
    ...Object.entries(OURS).map(([title, path]) => section(title, readFileSync(path, 'utf8'))),
    ...[...bundled].sort().map(sectionFor),
  ].join('\n');

/** For the page and for its worker. */
export const noteLibraries = (): Plugin => ({
  name: 'note-libraries',
  renderChunk(_code, { moduleIds }) {
    for (const id of moduleIds) {
      const folder = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
      if (folder) bundled.add(folder);
    }
  },
});

export const licensesBesidePage: Plugin = {
  name: 'licenses-beside-page',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'licenses.md', source: licenses() });
  },
};

export const licensesInPage: Plugin = {
  name: 'licenses-in-page',
  transformIndexHtml: { order: 'post', handler: (html) => `${html}<!--\n${licenses().replaceAll('-->', '-- >')}-->\n` },
};
