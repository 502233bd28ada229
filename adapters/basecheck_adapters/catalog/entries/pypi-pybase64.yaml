name: pypi-pybase64
version: 1.5.3
language: Python
homepage: https://github.com/mayeut/pybase64
install:
  from: pypi
  package: pybase64
specs:
  base64:
    encode: pybase64:b64encode
    decode: pybase64:b64decode
  base64-mime:
    encode: pybase64:encodebytes
    decode: pybase64:b64decode
  base64url:
    encode: pybase64:urlsafe_b64encode
    decode: pybase64:urlsafe_b64decode
promises:
  base64:
    foreign: ignore
    source: the manual's account of b64decode
    summary: Its manual says that characters outside the alphabet are discarded.
  base64url:
    foreign: ignore
    aliases: {"+": "-", "/": "_"}
    source: the manual's account of urlsafe_b64decode
    summary: Its manual says that characters in neither alphabet are discarded.
departures:
  base64/ignored-characters/decode-rejects-valid@str: Its manual says that a str must be ASCII.
  base64url/ignored-characters/decode-rejects-valid@str: Its manual says that a str must be ASCII.
unclaimed:
  base64-mime: Its manual cites MIME for encodebytes, but not for b64decode.
