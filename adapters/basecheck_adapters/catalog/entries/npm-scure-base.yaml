name: npm-scure-base
version: 2.4.0
language: JavaScript
homepage: https://github.com/paulmillr/scure-base
install:
  from: npm
  package: "@scure/base"
specs:
  base64:
    stream: node shim.mjs base64
  base64url:
    stream: node shim.mjs base64url
  base64url-nopad:
    stream: node shim.mjs base64urlnopad
  base32:
    stream: node shim.mjs base32
  base32hex:
    stream: node shim.mjs base32hex
  base16:
    stream: node shim.mjs base16
reproducer:
  imports: import { {codec} } from "@scure/base";
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({string})'
  specs:
    base64: base64
    base64url: base64url
    base64url-nopad: base64urlnopad
    base32: base32
    base32hex: base32hex
    base16: base16
