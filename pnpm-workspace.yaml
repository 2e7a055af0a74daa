packages:
  - packages/*
  - nodes

# `pnpm start` and `pnpm test` install by themselves on a fresh clone.
verifyDepsBeforeRun: install

# Its binary comes as a package, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
