name: cpython-base64
version: 3.13.0
language: Python
homepage: https://github.com/python/cpython
quick: true
install:
  from: cpython
  package: base64
specs:
  z85:
    encode: base64:z85encode
    decode: base64:z85decode
