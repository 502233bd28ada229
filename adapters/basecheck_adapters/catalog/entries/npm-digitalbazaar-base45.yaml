name: npm-digitalbazaar-base45
version: 1.0.0
language: JavaScript
homepage: https://github.com/digitalbazaar/base45
install:
  from: npm
  package: "@digitalbazaar/base45"
specs:
  base45:
    stream: node shim.mjs
    call: encode, decode
  base45-draft04:
    stream: node shim.mjs
    call: encode, decode
reproducer:
  imports: import * as base45 from "@digitalbazaar/base45";
  encode: base45.encode({bytes})
  decode: base45.decode({string})
