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
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - env:
          # A container job runs as root with a HOME that another user owns, and Firefox refuses to start so.
          HOME: /root
        run: |
          # The checkout belongs to that other user too, which git refuses by default.
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          bash .ci/run
