packages:
  - packages/*
  - examples/*
  - e2e
  - bench

onlyBuiltDependencies:
  - esbuild
