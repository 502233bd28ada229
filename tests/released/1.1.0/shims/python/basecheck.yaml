format-version: 1
name: library
specs:
  base45:
    encode: basecheck_shim:encode
    decode: basecheck_shim:decode
