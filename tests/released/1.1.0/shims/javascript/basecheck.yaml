format-version: 1
name: library
specs:
  base45:
    stream: node basecheck_shim/shim.mjs
