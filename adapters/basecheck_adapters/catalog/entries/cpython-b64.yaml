name: cpython-b64
version: 3.11.0
language: Python
homepage: https://github.com/python/cpython
quick: true
install:
  from: cpython
  package: base64
specs:
  base64-mime:
    decode: base64:b64decode
  base64url:
    encode: base64:urlsafe_b64encode
    decode: base64:urlsafe_b64decode
departures:
  base64url/line-break: Its docstring says that characters outside the alphabet are discarded.
  base64url/whitespace: Its docstring says that characters outside the alphabet are discarded.
  base64url/foreign-character: Its docstring says that characters outside the alphabet are discarded.
  base64url/sibling-alphabet: Its docstring says that + and / are not among the characters that it discards.
