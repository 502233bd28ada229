name: pypi-pyjwt
version: 2.15.1
language: Python
homepage: https://github.com/jpadilla/pyjwt
install:
  from: pypi
  package: PyJWT
  provides: jwt
specs:
  base64url-nopad:
    encode: jwt.utils:base64url_encode
    decode: jwt.utils:base64url_decode
