name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian, whose Chromium and Firefox .ci/run installs. Ubuntu ships them only as snaps.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          # The whole history, for the released commit that e2e builds.
          fetch-depth: 0
      # The checkout belongs to another user than the container's, which git refuses by default.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run
