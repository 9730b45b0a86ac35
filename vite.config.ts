import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    ssr: true,
    outDir: 'dist/cli',
    rolldownOptions: { input: { datamaster: 'src/cli/main.ts' }, output: { banner: '#!/usr/bin/env node' } },
  },
});
