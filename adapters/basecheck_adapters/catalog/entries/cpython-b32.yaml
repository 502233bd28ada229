name: cpython-b32
version: 3.11.0
language: Python
homepage: https://github.com/python/cpython
quick: true
install:
  from: cpython
  package: base64
specs:
  base32:
    encode: base64:b32encode
    decode: base64:b32decode
  base32hex:
    encode: base64:b32hexencode
    decode: base64:b32hexdecode
