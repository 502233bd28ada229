name: libsodium
version: 1.0.18
language: C
homepage: https://github.com/jedisct1/libsodium
install:
  from: system-library
  package: libsodium23
  provides: sodium
specs:
  base64:
    stream: ./shim base64
  base64url:
    stream: ./shim base64url
  base64url-nopad:
    stream: ./shim base64url-nopad
  base16:
    stream: ./shim base16
