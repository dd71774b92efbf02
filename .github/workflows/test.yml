name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Asks the test script for its parts, so that a new package cannot be left out.
  parts:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    outputs:
      names: ${{ steps.list.outputs.names }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run setup
      - id: list
        run: |
          names=$(npx tsx packages/harness/src/test.ts --list)
          echo "names=$names" >> "$GITHUB_OUTPUT"

  test:
    needs: parts
    strategy:
      fail-fast: false
      matrix:
        part: ${{ fromJSON(needs.parts.outputs.names) }}
        script: [test, 'test:long']
        exclude:
          - { part: lint, script: 'test:long' }
          - { part: check, script: 'test:long' }
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run ${{ matrix.script }} -- ${{ matrix.part }}
