name: pypi-pypdf
version: 6.3.0
language: Python
homepage: https://github.com/py-pdf/pypdf
install:
  from: pypi
  package: pypdf
specs:
  ascii85:
    decode: pypdf.filters:ASCII85Decode.decode
