name: cpython-b85
version: 3.11.0
language: Python
homepage: https://github.com/python/cpython
quick: true
install:
  from: cpython
  package: base64
specs:
  b85:
    encode: base64:b85encode
    decode: base64:b85decode
