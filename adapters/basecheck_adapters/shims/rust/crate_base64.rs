mod protocol;
use base64::engine::general_purpose::{GeneralPurpose, NO_PAD, STANDARD, STANDARD_NO_PAD, URL_SAFE, URL_SAFE_NO_PAD};
use base64::{alphabet::BCRYPT, engine::Config, read::DecoderReader, write::EncoderWriter, Engine};
use protocol::{serve, Answer, Request};
use std::sync::LazyLock;

static ENGINE: LazyLock<GeneralPurpose> = LazyLock::new(|| match std::env::args().nth(1).as_deref() {
    Some("base64") => STANDARD,
    Some("base64url") => URL_SAFE,
    Some("base64url-nopad") => URL_SAFE_NO_PAD,
    Some("base64-nopad") => STANDARD_NO_PAD,
    Some("base64-bcrypt") => GeneralPurpose::new(&BCRYPT, NO_PAD),
    other => panic!("the shim has no variant {other:?}"),
});

fn encode(request: &Request) -> Answer {
    Ok(ENGINE.encode(&request.input).into())
}

fn decode(request: &Request) -> Answer {
    Ok(ENGINE.decode(&request.input)?)
}

fn encode_chunks(request: &Request) -> Answer {
    let mut encoder = EncoderWriter::new(request.sink(), &*ENGINE);
    request.write_all(&mut encoder)?;
    Ok(encoder.finish()?.written)
}

fn decode_chunks(request: &Request) -> Answer {
    request.read_all(DecoderReader::new(request.reader(), &*ENGINE))
}

fn decode_into(request: &Request) -> Answer {
    let size = base64::decoded_len_estimate(request.input.len());
    request.write_into(size, |data| Ok(ENGINE.decode_slice(&request.input, data)?))
}

fn encode_size(request: &Request) -> Answer {
    request.size(base64::encoded_len(request.length, ENGINE.config().encode_padding()).ok_or("returned None")?)
}

fn decode_size(request: &Request) -> Answer {
    request.size(base64::decoded_len_estimate(request.length))
}

fn main() -> std::io::Result<()> {
    serve(
        env!("CARGO_PKG_VERSION"),
        &[
            ("encode", encode),
            ("decode", decode),
            ("encode-chunks", encode_chunks),
            ("decode-chunks", decode_chunks),
            ("decode-into", decode_into),
            ("encode-size", encode_size),
            ("decode-size", decode_size),
        ],
    )
}
