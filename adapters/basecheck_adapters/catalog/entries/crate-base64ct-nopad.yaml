name: crate-base64ct-nopad
version: 1.8.3
language: Rust
homepage: https://github.com/RustCrypto/formats
install:
  from: crates
  package: base64ct
  shim: crate-base64ct
specs:
  base64-nopad:
    stream: ./shim base64-nopad
    call: Base64Unpadded::encode, decode; Encoder::new, Decoder::new
  base64-bcrypt:
    stream: ./shim base64-bcrypt
    call: Base64Bcrypt::encode, decode; Encoder::new, Decoder::new
departures:
  base64-nopad/groups/decode-rejects-valid@one-piece: Its manual says that its incremental Decoder refuses an empty text.
  base64-bcrypt/groups/decode-rejects-valid@one-piece: Its manual says that its incremental Decoder refuses an empty text.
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
    base64-nopad: Base64Unpadded
    base64-bcrypt: Base64Bcrypt
