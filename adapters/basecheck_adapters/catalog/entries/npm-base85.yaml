name: npm-base85
version: 3.2.0
language: JavaScript
homepage: https://github.com/noseglid/base85
install:
  from: npm
  package: base85
specs:
  z85:
    stream: node shim.mjs
    call: encode(data, "z85"), decode(text, "z85")
reproducer:
  imports: import base85 from "base85";
  encode: base85.encode({bytes}, "z85")
  decode: base85.decode({input}, "z85")
