name: crate-z85
version: 3.0.5
language: Rust
homepage: https://github.com/decafbad/z85
install:
  from: crates
  package: z85
specs:
  z85:
    stream: ./shim
reproducer:
  encode: z85::encode({bytes})
  decode: z85::decode({bytes}).expect("rejected")
