name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # The release of clang-format and clang-tidy decides what they accept, so it is held still.
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates bzip2
      - uses: actions/checkout@v6
      - uses: mamba-org/setup-micromamba@v2
      - run: git config --global safe.directory '*'
      - run: .ci/run

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v6
      - run: scripts/run --headless --steps 60 --screenshot flock.png
      - run: scripts/test --tests-regex '^sim_'

  windows:
    runs-on: windows-latest
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
      - uses: actions/checkout@v6
      - run: scripts/run --headless --steps 60 --screenshot flock.png
