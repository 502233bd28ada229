name: crate-base64ct
version: 1.8.3
language: Rust
homepage: https://github.com/RustCrypto/formats
install:
  from: crates
  package: base64ct
specs:
  base64:
    stream: ./shim base64
    call: Base64::encode, decode; Encoder::new, Decoder::new
  base64url:
    stream: ./shim base64url
    call: Base64Url::encode, decode; Encoder::new, Decoder::new
  base64url-nopad:
    stream: ./shim base64url-nopad
    call: Base64UrlUnpadded::encode, decode; Encoder::new, Decoder::new
departures:
  base64/groups/decode-rejects-valid@one-piece: Its manual says that its incremental Decoder refuses an empty text.
  base64url/groups/decode-rejects-valid@one-piece: Its manual says that its incremental Decoder refuses an empty text.
  base64url-nopad/groups/decode-rejects-valid@one-piece: Its manual says that its incremental Decoder refuses an empty text.
reproducer:
  imports: use base64ct::*;
  encode: '{codec}::encode({bytes}, &mut vec![0; {codec}::encoded_len({bytes})]).expect("rejected").to_owned()'
  decode: '{codec}::decode({bytes}, &mut vec![0; {size}]).expect("rejected").to_vec()'
  encode-chunks: |
    let mut text = vec![0; {codec}::encoded_len({bytes}).max(4)];
    let mut encoder = Encoder::<{codec}>::new(&mut text).expect("rejected");
    {pieces}.iter().for_each(|piece| encoder.encode(piece).expect("rejected"));
    encoder.finish().expect("rejected")
  decode-chunks: |
    let mut decoder = Decoder::<{codec}>::new({bytes}).expect("rejected");
    let mut data = vec![0; decoder.remaining_len()];
    for part in data.chunks_mut({room}) { decoder.decode(part).expect("rejected"); }
    data
  specs:
    base64: Base64
    base64url: Base64Url
    base64url-nopad: Base64UrlUnpadded
