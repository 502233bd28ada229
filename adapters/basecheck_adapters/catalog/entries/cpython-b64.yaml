name: cpython-b64
version: 3.11.0
language: Python
homepage: https://github.com/python/cpython
quick: true
install:
  from: cpython
  package: base64
specs:
  base64:
    encode: base64:b64encode
    decode: base64:b64decode
  base64-mime:
    decode: base64:b64decode
  base64url:
    encode: base64:urlsafe_b64encode
    decode: base64:urlsafe_b64decode
promises:
  base64:
    foreign: ignore
    source: the manual's account of b64decode
    summary: Its manual says that characters outside the alphabet are discarded.
  base64url:
    foreign: ignore
    aliases: {"+": "-", "/": "_"}
    source: the docstring of urlsafe_b64decode
    summary: Its manual says that characters outside the alphabet are discarded, apart from + and /.
departures:
  base64/ignored-characters/decode-rejects-valid@str: Its manual says that a str must be ASCII.
  base64url/ignored-characters/decode-rejects-valid@str: Its manual says that a str must be ASCII.
unclaimed:
  base64-mime: Its manual cites RFC 4648 for b64decode, not MIME.
