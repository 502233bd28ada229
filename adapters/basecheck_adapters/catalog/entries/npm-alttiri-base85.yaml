name: npm-alttiri-base85
version: 1.8.0
language: JavaScript
homepage: https://github.com/alttiri/base85
install:
  from: npm
  package: "@alttiri/base85"
specs:
  z85:
    stream: node shim.mjs
reproducer:
  imports: import base85 from "@alttiri/base85";
  encode: base85.encode({bytes}, "z85")
  decode: base85.decode({string}, "z85")
