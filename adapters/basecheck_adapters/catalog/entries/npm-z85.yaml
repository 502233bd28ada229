name: npm-z85
version: 0.0.2
language: JavaScript
homepage: https://github.com/msealand/z85.node
install:
  from: npm
  package: z85
specs:
  z85:
    stream: node shim.mjs
    call: encode, decode
reproducer:
  imports: import z85 from "z85";
  encode: z85.encode({bytes})
  decode: z85.decode({string})
