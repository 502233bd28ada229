name: crate-base32
version: 0.5.1
language: Rust
homepage: https://github.com/andreasots/base32
install:
  from: crates
  package: base32
specs:
  base32-nopad:
    stream: ./shim base32-nopad
    call: "Alphabet::Rfc4648 { padding: false }"
  base32hex-nopad:
    stream: ./shim base32hex-nopad
    call: "Alphabet::Rfc4648Hex { padding: false }"
  base32-crockford:
    stream: ./shim base32-crockford
    call: Alphabet::Crockford
reproducer:
  imports: use base32::Alphabet;
  encode: base32::encode({codec}, {bytes})
  decode: base32::decode({codec}, {string}).expect("returned None")
  specs:
    base32-nopad: "Alphabet::Rfc4648 { padding: false }"
    base32hex-nopad: "Alphabet::Rfc4648Hex { padding: false }"
    base32-crockford: Alphabet::Crockford
