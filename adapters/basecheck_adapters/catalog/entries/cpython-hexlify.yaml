name: cpython-hexlify
version: 3.11.0
language: Python
homepage: https://github.com/python/cpython
install:
  from: cpython
  package: binascii
specs:
  base16:
    encode: binascii:hexlify
    decode: binascii:unhexlify
