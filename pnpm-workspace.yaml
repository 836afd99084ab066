packages:
  - packages/*
  - examples

allowBuilds:
  esbuild: false
