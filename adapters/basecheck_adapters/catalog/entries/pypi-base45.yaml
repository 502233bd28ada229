name: pypi-base45
version: 0.4.4
language: Python
homepage: https://github.com/kirei/python-base45
quick: true
install:
  from: pypi
  package: base45
specs:
  base45:
    encode: base45:b45encode
    decode: base45:b45decode
  base45-draft04:
    encode: base45:b45encode
    decode: base45:b45decode
