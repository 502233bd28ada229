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
    call: base64nopad.encode, base64nopad.decode
  base32-nopad:
    stream: node shim.mjs base32nopad
    call: base32nopad.encode, base32nopad.decode
  base32hex-nopad:
    stream: node shim.mjs base32hexnopad
    call: base32hexnopad.encode, base32hexnopad.decode
  base32-crockford:
    stream: node shim.mjs base32crockford
    call: base32crockford.encode, base32crockford.decode
promises:
  base32-crockford:
    ignore: ""
    readings: {spare-bits: reject}
    source: its README, on the codecs and on strict decoding
    summary: Its manual says that only canonical text is decoded, apart from letters that stand for others.
reproducer:
  imports: import { {codec} } from "@scure/base";
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({string})'
  specs:
    base64-nopad: base64nopad
    base32-nopad: base32nopad
    base32hex-nopad: base32hexnopad
    base32-crockford: base32crockford
