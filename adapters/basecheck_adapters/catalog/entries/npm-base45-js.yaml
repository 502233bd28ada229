name: npm-base45-js
version: 1.0.2
language: JavaScript
homepage: https://github.com/ehn-dcc-development/base45-js
install:
  from: npm
  package: base45-js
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
  imports: import base45 from "base45-js";
  encode: base45.encode({bytes})
  decode: base45.decode({string})
