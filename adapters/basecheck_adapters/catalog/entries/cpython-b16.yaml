name: cpython-b16
version: 3.11.0
language: Python
homepage: https://github.com/python/cpython
install:
  from: cpython
  package: base64
specs:
  base16:
    encode: base64:b16encode
    decode: base64:b16decode
