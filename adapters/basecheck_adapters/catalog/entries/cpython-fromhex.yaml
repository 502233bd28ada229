name: cpython-fromhex
version: 3.11.0
language: Python
homepage: https://github.com/python/cpython
install:
  from: cpython
  package: builtins
  shim: cpython
specs:
  base16:
    encode: cpython:to_hex
    decode: builtins:bytes.fromhex
    text-type: str
departures:
  base16/line-break: Its manual says that ASCII whitespace is skipped.
  base16/whitespace: Its manual says that ASCII whitespace is skipped.
reproducer:
  encode: '{input}.hex()'
  decode: bytes.fromhex({input})
