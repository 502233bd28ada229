name: npm-rfc4648
version: 1.5.4
language: JavaScript
homepage: https://github.com/swansontec/rfc4648.js
install:
  from: npm
  package: rfc4648
specs:
  base64:
    stream: node shim.mjs base64
    call: base64.stringify, base64.parse
  base64url:
    stream: node shim.mjs base64url
    call: base64url.stringify, base64url.parse
  base32:
    stream: node shim.mjs base32
    call: base32.stringify, base32.parse
  base32hex:
    stream: node shim.mjs base32hex
    call: base32hex.stringify, base32hex.parse
  base16:
    stream: node shim.mjs base16
    call: base16.stringify, base16.parse
reproducer:
  imports: import { {codec} } from "rfc4648";
  encode: '{codec}.stringify({bytes})'
  decode: '{codec}.parse({string})'
  specs:
    base64: base64
    base64url: base64url
    base32: base32
    base32hex: base32hex
    base16: base16
