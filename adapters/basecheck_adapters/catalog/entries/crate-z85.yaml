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
    call: z85::encode, decode
departures:
  z85/data-length/encode-accepts-invalid: Its manual says that it pads a short last group, which the spec does not allow.
reproducer:
  encode: z85::encode({bytes})
  decode: z85::decode({bytes}).expect("rejected")
