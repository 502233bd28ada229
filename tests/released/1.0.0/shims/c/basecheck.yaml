format-version: 1
name: c
specs:
  base45:
    stream: ./basecheck_shim/shim
