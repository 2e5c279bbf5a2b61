import { defineConfig } from 'tsup';

// Builds the package in the working directory.
export default defineConfig({
  format: ['esm', 'cjs'],
  dts: true,
  clean: true,
  silent: true,
  splitting: true,
  treeshake: true,
});
