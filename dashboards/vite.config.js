import { defineConfig } from 'vite';

// One script and one style sheet with fixed names, so that `rvsweep export --format html` can put both in its file.
export default defineConfig({
  base: './',
  logLevel: 'warn',
  build: {
    outDir: '../dist/dashboards',
    emptyOutDir: true,
    modulePreload: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
    license: { fileName: 'licences.md' },
    rolldownOptions: { output: { entryFileNames: 'app.js', assetFileNames: 'app[extname]' } },
  },
});
