packages:
  - packages/*
  - playgrounds/*
  - benchmarking
  - documentation
  - e2e

allowBuilds:
  esbuild: true
  pnpm: false
