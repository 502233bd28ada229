name: npm-hi-base32
version: 0.5.1
language: JavaScript
homepage: https://github.com/emn178/hi-base32
install:
  from: npm
  package: hi-base32
specs:
  base32:
    stream: node shim.mjs
    call: encode, decode.asBytes
reproducer:
  imports: import base32 from "hi-base32";
  encode: base32.encode({bytes})
  decode: base32.decode.asBytes({string})
