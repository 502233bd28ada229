name: openssl-evp-update
version: 3.0.19
language: C
homepage: https://github.com/openssl/openssl
install:
  from: system-library
  package: libssl3
  provides: crypto
  shim: openssl-evp
specs:
  base64-mime:
    stream: ./shim update
