name: crate-base64-0-21
version: 0.21.0
language: Rust
homepage: https://github.com/marshallpierce/rust-base64
install:
  from: crates
  package: base64
  shim: crate-base64
specs:
  base64:
    stream: ./shim base64
reproducer:
  imports: use base64::engine::general_purpose::{codec};
  encode: |
    use base64::Engine;
    {codec}.encode({bytes})
  decode: |
    use base64::Engine;
    {codec}.decode({bytes}).expect("rejected")
  decode-chunks: read_all(base64::read::DecoderReader::new({reader}, &{codec}))
  specs:
    base64: STANDARD
