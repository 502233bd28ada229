name: pypi-pdfminer-six
version: 20260107
language: Python
homepage: https://github.com/pdfminer/pdfminer.six
install:
  from: pypi
  package: pdfminer.six
  provides: pdfminer
specs:
  ascii85:
    decode: pdfminer.ascii85:ascii85decode
departures:
  ascii85/foreign-character/decode-accepts-invalid: Its docstring says that a leading ~ is removed.
