packages:
  - packages/*
  - examples/*
  - e2e
  - bench

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - node
  - workerd

ignoredBuiltDependencies:
  - sharp
