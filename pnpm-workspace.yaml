packages:
  - packages/*
  - benchmarks
  - e2e
  - examples
  - testing

# Lets every script run on a fresh clone: pnpm installs first when it has to.
verifyDepsBeforeRun: install

# Their binaries arrive as optional dependencies, so their install scripts have nothing to do.
allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
