name: npm-base45
version: 3.0.0
language: JavaScript
homepage: https://github.com/irony/base45
install:
  from: npm
  package: base45
specs:
  base45:
    stream: node shim.mjs
    call: encode, decode
  base45-draft04:
    stream: node shim.mjs
    call: encode, decode
unclaimed:
  base45: Its manual cites draft 02 of Base45, not RFC 9285.
reproducer:
  imports: import base45 from "base45";
  encode: base45.encode({bytes})
  decode: base45.decode({string})
