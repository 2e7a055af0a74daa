packages:
  - packages/*
  - nodes

# `pnpm start` and `pnpm test` install by themselves on a fresh clone.
verifyDepsBeforeRun: install
