name: cpython-b64-validate
version: 3.11.0
language: Python
homepage: https://github.com/python/cpython
quick: true
install:
  from: cpython
  package: base64
  shim: cpython
specs:
  base64:
    encode: base64:b64encode
    decode: cpython:decode_validated
    call: b64encode, b64decode(validate=True)
  base64url:
    encode: base64:urlsafe_b64encode
    decode: cpython:decode_url_validated
    call: urlsafe_b64encode, b64decode(altchars=b"-_", validate=True)
promises:
  base64url:
    aliases: {"+": "-", "/": "_"}
    source: the manual's account of validate, which refuses only what is in neither alphabet
    summary: Its manual says that validate refuses only what is in neither alphabet.
reproducer:
  imports: import base64
  specs:
    base64:
      encode: base64.b64encode({input})
      decode: base64.b64decode({input}, validate=True)
    base64url:
      encode: base64.urlsafe_b64encode({input})
      decode: base64.b64decode({input}, altchars=b"-_", validate=True)
