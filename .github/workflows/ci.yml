name: ci
on: [push, pull_request]
permissions:
  contents: read
jobs:
  tox:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    strategy:
      fail-fast: false
      matrix:
        include:
          - {python: "3.11", environments: "lint,tests"}
          - {python: "3.13", environments: tests}
          - {python: "3.13", environments: "package,mutation,browser"}
          - {python: "3.13", environments: "slow,zoo,faults"}
          - {python: "3.13", environments: catalog}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      # The runner has Chromium, Node, Rust, Go, a JDK, Maven and the C compilers.
      - if: matrix.environments == 'catalog'
        run: sudo apt-get update && sudo apt-get install -y libzmq5 libsodium23 libmbedtls-dev
      - run: pip install tox
      - run: tox -e ${{ matrix.environments }}
