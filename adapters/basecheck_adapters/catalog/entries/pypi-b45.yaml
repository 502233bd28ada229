name: pypi-b45
version: 0.2.3
language: Python
homepage: https://codeberg.org/gms/b45
quick: true
install:
  from: pypi
  package: b45
specs:
  base45:
    encode: b45:encode
    decode: b45:decode
    text-type: str
  base45-draft04:
    encode: b45:encode
    decode: b45:decode
    text-type: str
