name: pypi-radixly
version: 1.1.0
language: Python
homepage: https://github.com/rayakame/radixly
quick: true
install:
  from: pypi
  package: radixly
specs:
  z85:
    encode: radixly.z85:encode
    decode: radixly.z85:decode
    text-type: str
