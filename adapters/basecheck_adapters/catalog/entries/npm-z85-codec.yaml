name: npm-z85-codec
version: 0.1.0
language: JavaScript
homepage: https://github.com/matthiasschwarz/z85-codec
install:
  from: npm
  package: z85-codec
specs:
  z85:
    stream: node shim.mjs
    call: encode, decode
reproducer:
  imports: import z85 from "z85-codec";
  encode: z85.encode({bytes})
  decode: z85.decode({string})
