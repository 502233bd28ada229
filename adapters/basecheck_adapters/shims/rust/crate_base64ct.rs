//! Without its optional features, the crate writes only into the caller's buffers.
mod protocol;
use base64ct::{Base64, Base64Bcrypt, Base64Unpadded, Base64Url, Base64UrlUnpadded, Decoder, Encoder, Encoding};
use protocol::{serve, Answer, Request};

fn encode<E: Encoding>(request: &Request) -> Answer {
    request.write_into_exact(E::encoded_len(&request.input), |text| Ok(E::encode(&request.input, text)?.len()))
}

fn decode<E: Encoding>(request: &Request) -> Answer {
    request.write_into(request.input.len(), |data| Ok(E::decode(&request.input, data)?.len()))
}

fn encode_chunks<E: Encoding>(request: &Request) -> Answer {
    // The Encoder refuses a buffer of no bytes, whatever the input.
    let mut text = vec![0; E::encoded_len(&request.input).max(4)];
    let mut encoder = Encoder::<E>::new(&mut text)?;
    request.pieces.iter().try_for_each(|piece| encoder.encode(piece))?;
    Ok(encoder.finish()?.into())
}

/// The Decoder takes the whole text, and gives the data a part at a time.
fn decode_chunks<E: Encoding>(request: &Request) -> Answer {
    let mut decoder = Decoder::<E>::new(&request.input)?;
    let mut data = vec![0; decoder.remaining_len()];
    data.chunks_mut(request.room).try_for_each(|part| decoder.decode(part).map(drop))?;
    Ok(data)
}

fn serve_as<E: Encoding>() -> std::io::Result<()> {
    serve(
        env!("CARGO_PKG_VERSION"),
        &[
            ("encode", encode::<E>),
            ("decode", decode::<E>),
            ("encode-chunks", encode_chunks::<E>),
            ("decode-chunks", decode_chunks::<E>),
        ],
    )
}

fn main() -> std::io::Result<()> {
    match std::env::args().nth(1).as_deref() {
        Some("base64") => serve_as::<Base64>(),
        Some("base64url") => serve_as::<Base64Url>(),
        Some("base64url-nopad") => serve_as::<Base64UrlUnpadded>(),
        Some("base64-nopad") => serve_as::<Base64Unpadded>(),
        Some("base64-bcrypt") => serve_as::<Base64Bcrypt>(),
        other => panic!("the shim has no variant {other:?}"),
    }
}
