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
    encode: pypi_pyjwt:encode
    decode: pypi_pyjwt:decode
    text-type: both
    forms: []
    call: PyJWS().encode, PyJWS().decode, on a token's payload
reproducer:
  imports: import jwt
  encode: jwt.PyJWS().encode({bytes}, None, "none").split(".")[1]
  decode: |
    token = b"eyJhbGciOiJub25lIn0." + {bytes} + b"."
    jwt.PyJWS().decode(token, options=dict(verify_signature=False))
  decode-str: |
    token = "eyJhbGciOiJub25lIn0." + {string} + "."
    jwt.PyJWS().decode(token, options=dict(verify_signature=False))
