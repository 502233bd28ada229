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
    call: bytes.hex, bytes.fromhex
departures:
  base16/line-break/spaced-groups: Its manual says that ASCII whitespace is skipped.
reproducer:
  encode: '{input}.hex()'
  decode: bytes.fromhex({input})
