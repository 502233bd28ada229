name: npm-scure-base-nopad
version: 2.4.0
language: JavaScript
homepage: https://github.com/paulmillr/scure-base
install:
  from: npm
  package: "@scure/base"
  shim: npm-scure-base
specs:
  base64-nopad:
    stream: node shim.mjs base64nopad
  base32-nopad:
    stream: node shim.mjs base32nopad
  base32hex-nopad:
    stream: node shim.mjs base32hexnopad
  base32-crockford:
    stream: node shim.mjs base32crockford
departures:
  base32-crockford/ignored-characters: Its manual says that it takes only canonical text, apart from letter case and O, I and L.
reproducer:
  imports: import { {codec} } from "@scure/base";
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({string})'
  specs:
    base64-nopad: base64nopad
    base32-nopad: base32nopad
    base32hex-nopad: base32hexnopad
    base32-crockford: base32crockford
