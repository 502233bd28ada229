name: crate-base45
version: 3.2.0
language: Rust
homepage: https://github.com/opendevtools/base45
install:
  from: crates
  package: base45
specs:
  base45:
    stream: ./shim
    call: base45::encode, decode
  base45-draft04:
    stream: ./shim
    call: base45::encode, decode
reproducer:
  encode: base45::encode({bytes})
  decode: base45::decode({bytes}).expect("rejected")
