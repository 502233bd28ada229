# What number parsers and hex dumps put around the digits.

- id: base16/decode/prefix
  clause: foreign-character
  note: None of these is part of Base16.
  each:
    text:
      options:
        0x: "0x6F"
        0X: "0X6F"
        0x-alone: "0x"
        0x-on-each: "0x6F0x6F"
        0x-inside: "6F0x6F"
        0x-before-eight: "0x6F6F6F6F6F6F6F"
        backslash-x: "\\x6F"
        hash: "#6F6F6F"
        dollar: "$6F"
        percent: "%6F"
        h-suffix: "6Fh"
        plus: "+1"
        minus: "-1"
        minus-zero: "-0"
        underscore: "6_F"
        long-suffix: "6FL"
        uuid: "6F6F6F6F-6F6F-6F6F-6F6F-6F6F6F6F6F6F"
        mac-address: "6F:6F:6F"
        pads: "6F=="
        pad-for-digit: "6="
  text: {use: text}
  expect: reject
