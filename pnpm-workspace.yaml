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

# Otherwise every install reads the large runtime binaries again to relink them.
optimisticRepeatInstall: true
