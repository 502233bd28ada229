mod protocol;
use data_encoding::{
    Encoding, BASE32, BASE32HEX, BASE32HEX_NOPAD, BASE32_NOPAD, BASE64, BASE64URL, BASE64URL_NOPAD, BASE64_MIME,
    BASE64_NOPAD, HEXUPPER,
};
use protocol::{serve, Answer, Request};
use std::sync::LazyLock;

static ENCODING: LazyLock<Encoding> = LazyLock::new(|| match std::env::args().nth(1).as_deref() {
    Some("base64") => BASE64,
    Some("base64url") => BASE64URL,
    Some("base64url-nopad") => BASE64URL_NOPAD,
    Some("base64-mime") => BASE64_MIME,
    Some("base32") => BASE32,
    Some("base32hex") => BASE32HEX,
    Some("base16") => HEXUPPER,
    Some("base64-nopad") => BASE64_NOPAD,
    Some("base32-nopad") => BASE32_NOPAD,
    Some("base32hex-nopad") => BASE32HEX_NOPAD,
    other => panic!("the shim has no variant {other:?}"),
});

fn encode(request: &Request) -> Answer {
    Ok(ENCODING.encode(&request.input).into())
}

fn decode(request: &Request) -> Answer {
    Ok(ENCODING.decode(&request.input)?)
}

fn encode_chunks(request: &Request) -> Answer {
    let mut text = String::new();
    let mut encoder = ENCODING.new_encoder(&mut text);
    request.pieces.iter().for_each(|piece| encoder.append(piece));
    encoder.finalize();
    Ok(text.into())
}

fn decode_into(request: &Request) -> Answer {
    request.write_into(ENCODING.decode_len(request.input.len())?, |data| Ok(ENCODING.decode_mut(&request.input, data)?))
}

fn main() -> std::io::Result<()> {
    serve(
        env!("CARGO_PKG_VERSION"),
        &[
            ("encode", encode),
            ("decode", decode),
            ("encode-chunks", encode_chunks),
            ("decode-into", decode_into),
            ("encode-size", |request| request.size(ENCODING.encode_len(request.length))),
            ("decode-size", |request| request.size(ENCODING.decode_len(request.length)?)),
        ],
    )
}
