name: pypi-rfc9741-pure
version: 0.1.0
language: Python
homepage: https://github.com/prasad-a-abhishek/rfc-9741-pure
install:
  from: pypi
  package: rfc9741-pure
  provides: rfc9741pure
specs:
  base45:
    encode: rfc9741pure:encode_b45
    decode: rfc9741pure:decode_b45
    error-value: "ERROR:*"
    text-type: str
  base45-draft04:
    encode: rfc9741pure:encode_b45
    decode: rfc9741pure:decode_b45
    error-value: "ERROR:*"
    text-type: str
