import { createHash } from 'node:crypto';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { licensesBesidePage, licensesInPage, noteLibraries } from './scripts/licenses.ts';
import { readyMadeSamples } from './scripts/sample-images.ts';

/** Says that the page asks nothing of any other origin. xterm.js writes style elements, so those must be allowed. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  enforce: 'post',
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      const page = bundle['index.html'];
      if (page?.type !== 'asset') return;
      const html = String(page.source);
      const inline = [...html.matchAll(/<script[^>]*>([^]*?)<\/script>/g)].filter(([, code]) => code);
      const hashes = inline.map(([, code]) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`);
      const policy = [
        "default-src 'none'",
        `script-src ${hashes.join(' ') || "'self'"}`,
        "style-src 'self' 'unsafe-inline'",
        "font-src 'self' data:",
        "img-src 'self' data:",
        "worker-src 'self' blob:",
        "connect-src 'self'",
        "base-uri 'none'",
        "form-action 'none'",
      ].join('; ');
      page.source = html.replace(
        /<meta charset[^>]*>/,
        (charset) => `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
      );
    },
  },
};

const page = (outDir: string, ...plugins: (Plugin | Plugin[])[]): UserConfig => ({
  root: 'src/web',
  base: './',
  plugins: [noteLibraries(), readyMadeSamples, ...plugins, contentSecurityPolicy],
  worker: {
    plugins: () => [noteLibraries()],
    // unpdf looks at import.meta only under Node.
    rolldownOptions: { output: { codeSplitting: false }, checks: { emptyImportMeta: false } },
  },
  build: {
    outDir: `../../dist/${outDir}`,
    emptyOutDir: true,
    chunkSizeWarningLimit: 3000,
    modulePreload: { polyfill: false },
    // Making the samples takes its second or two, which is no cause for a warning.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});

/** It only builds our worker, and gives it the list of the site's files. */
const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: '.',
  filename: 'sw.ts',
  injectRegister: false,
  manifest: false,
  injectManifest: {
    globPatterns: ['**/*.{html,js,mjs,css,ttf,woff2}'],
    maximumFileSizeToCacheInBytes: 8_000_000,
    rollupFormat: 'iife',
  },
});

const cli: UserConfig = {
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: { datamaster: 'src/cli/main.ts', library: 'src/library.ts' },
      output: {
        chunkFileNames: '[name]-[hash].js',
        banner: ({ name }) => (name === 'datamaster' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
};

export default defineConfig(({ mode }) => {
  if (mode === 'cli') return cli;
  if (mode === 'single') return page('single', viteSingleFile(), licensesInPage);
  return page('site', offline, licensesBesidePage);
});
