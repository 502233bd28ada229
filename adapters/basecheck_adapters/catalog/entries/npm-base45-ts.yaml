name: npm-base45-ts
version: 1.0.3
language: JavaScript
homepage: https://github.com/lovasoa/base45-ts
install:
  from: npm
  package: base45-ts
specs:
  base45:
    stream: node shim.mjs
    call: encode, decode
  base45-draft04:
    stream: node shim.mjs
    call: encode, decode
unclaimed:
  base45: It was released before RFC 9285, and its manual cites no spec.
reproducer:
  imports: import * as base45 from "base45-ts";
  encode: base45.encode({bytes})
  decode: base45.decode({string})
