format-version: 1
name: python
specs:
  base45:
    encode: basecheck_shim:encode
    decode: basecheck_shim:decode
