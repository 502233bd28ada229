name: npm-base64-js
version: 1.5.1
language: JavaScript
homepage: https://github.com/beatgammit/base64-js
install:
  from: npm
  package: base64-js
specs:
  base64:
    stream: node shim.mjs
    call: fromByteArray, toByteArray
reproducer:
  imports: import base64 from "base64-js";
  encode: base64.fromByteArray({bytes})
  decode: base64.toByteArray({string})
