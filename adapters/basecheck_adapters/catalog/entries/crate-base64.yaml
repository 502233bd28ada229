name: crate-base64
version: 0.23.1
language: Rust
homepage: https://github.com/marshallpierce/rust-base64
install:
  from: crates
  package: base64
specs:
  base64:
    stream: ./shim base64
  base64url:
    stream: ./shim base64url
  base64url-nopad:
    stream: ./shim base64url-nopad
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
    base64url: URL_SAFE
    base64url-nopad: URL_SAFE_NO_PAD
