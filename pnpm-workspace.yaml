packages:
  - packages/*
  - playground
  - test
  - test/solid-2
