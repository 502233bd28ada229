name: npm-base-64
version: 1.0.0
language: JavaScript
homepage: https://github.com/mathiasbynens/base64
install:
  from: npm
  package: base-64
specs:
  base64-whatwg:
    stream: node shim.mjs
    call: encode, decode
    forms: [none]
