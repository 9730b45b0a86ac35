// dist/cli: the command line and the library. dist/site: the page. dist/datamaster.html: the page as one file.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { build } from 'vite';

const wanted = process.argv.length > 2 ? process.argv.slice(2) : ['cli', 'site', 'single'];
for (const mode of wanted) await build({ mode, logLevel: 'warn' });

if (wanted.includes('single')) {
  renameSync('dist/single/index.html', 'dist/datamaster.html');
  rmSync('dist/single', { recursive: true });
}

// These two import no types but each other's, so each can be declared by itself.
mkdirSync('dist/types/audit', { recursive: true });
for (const name of ['library', 'audit/result'])
  writeFileSync(`dist/types/${name}.d.ts`, ts.transpileDeclaration(ts.sys.readFile(`src/${name}.ts`), {}).outputText);
