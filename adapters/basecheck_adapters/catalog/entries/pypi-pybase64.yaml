name: pypi-pybase64
version: 1.5.3
language: Python
homepage: https://github.com/mayeut/pybase64
install:
  from: pypi
  package: pybase64
specs:
  base64-mime:
    encode: pybase64:encodebytes
    decode: pybase64:b64decode
  base64url:
    encode: pybase64:urlsafe_b64encode
    decode: pybase64:urlsafe_b64decode
departures:
  base64url/line-break: Its manual says that characters outside the alphabet are discarded.
  base64url/whitespace: Its manual says that characters outside the alphabet are discarded.
  base64url/foreign-character: Its manual says that characters outside the alphabet are discarded.
  base64url/sibling-alphabet: Its manual says that + and / are not among the characters that it discards.
