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
    call: encode(data, "z85"), decode(text, "z85")
promises:
  z85:
    of: ascii85-bare
    alphabet: "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#"
    zero-group: no
    rejects: no
    source: its README, which offers z85 as a character set and encodes 169 bytes in it
    summary: Its README offers z85 only as a character set, for data of any length.
departures:
  # The promise does not cover it, since a few of its texts end in a lone digit.
  z85/data-length/partial-groups: Its manual offers z85 only as a character set, and encodes 169 bytes in it.
reproducer:
  imports: import base85 from "@alttiri/base85";
  encode: base85.encode({bytes}, "z85")
  decode: base85.decode({string}, "z85")
