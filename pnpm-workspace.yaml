packages:
  - packages/*
  - benchmarks
  - common
  - e2e
  - examples
  - testing

# The linked stack and queue give `linked-list` a plain range, which changesets leaves alone. This links
# it from the workspace all the same.
linkWorkspacePackages: true

# Lets every script run on a fresh clone: pnpm installs first when it has to.
verifyDepsBeforeRun: install

# Their binaries arrive as optional dependencies, so their install scripts have nothing to do.
allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
