packages:
  - packages/*
  - playgrounds/*
  - benchmarking
  - documentation
  - e2e

# A user's own pnpm builds our packages when it installs them from git.
pmOnFail: ignore

allowBuilds:
  carbon-components-svelte: false
  esbuild: true
  pnpm: false
