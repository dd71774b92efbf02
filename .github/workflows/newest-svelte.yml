# Tells us early what a new release of Svelte breaks. It changes nothing in the repository.
name: Newest Svelte

on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run pin -- "$(npm view svelte version)"
      - run: .ci/run
