packages:
  - packages/*
  - nodes

# `pnpm start` and `pnpm test` install by themselves on a fresh clone.
verifyDepsBeforeRun: install

# Their binaries come in their packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - "@serialport/bindings-cpp"
  - esbuild
  - msgpackr-extract
