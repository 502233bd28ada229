name: pypi-pybase64-validate
version: 1.5.3
language: Python
homepage: https://github.com/mayeut/pybase64
install:
  from: pypi
  package: pybase64
specs:
  base64:
    encode: pybase64:b64encode
    decode: pypi_pybase64_validate:decode
    call: b64encode, b64decode(validate=True)
  base64url:
    encode: pybase64:urlsafe_b64encode
    decode: pypi_pybase64_validate:decode_url
    call: urlsafe_b64encode, b64decode(altchars=b"-_", validate=True)
promises:
  base64url:
    aliases: {"+": "-", "/": "_"}
    source: the manual's account of validate, which refuses only what is in neither alphabet
    summary: Its manual says that validate refuses only what is in neither alphabet.
reproducer:
  imports: import pybase64
  specs:
    base64:
      encode: pybase64.b64encode({input})
      decode: pybase64.b64decode({input}, validate=True)
    base64url:
      encode: pybase64.urlsafe_b64encode({input})
      decode: pybase64.b64decode({input}, altchars=b"-_", validate=True)
