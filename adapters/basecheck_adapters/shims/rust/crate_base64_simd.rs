mod protocol;
use base64_simd::{forgiving_decode, forgiving_decode_to_vec, AsOut, Base64, STANDARD, URL_SAFE_NO_PAD};
use protocol::{serve, Answer, Request};
use std::sync::LazyLock;

static VARIANT: LazyLock<String> = LazyLock::new(|| std::env::args().nth(1).unwrap_or_default());
static CODEC: LazyLock<Base64> = LazyLock::new(|| match VARIANT.as_str() {
    "base64" | "base64-whatwg" => STANDARD,
    "base64url-nopad" => URL_SAFE_NO_PAD,
    other => panic!("the shim has no variant {other:?}"),
});

fn encode(request: &Request) -> Answer {
    let size = CODEC.encoded_length(request.input.len());
    request.write_into_exact(size, |text| Ok(CODEC.encode(&request.input, text.as_out()).len()))
}

fn decode(request: &Request) -> Answer {
    let size = CODEC.decoded_length(&request.input)?;
    request.write_into_exact(size, |data| Ok(CODEC.decode(&request.input, data.as_out())?.len()))
}

fn decode_forgiving(request: &Request) -> Answer {
    Ok(forgiving_decode_to_vec(&request.input)?)
}

// Its manual asks for as much room as the text takes.
fn decode_forgiving_into(request: &Request) -> Answer {
    request.write_into(request.input.len(), |data| Ok(forgiving_decode(&request.input, data.as_out())?.len()))
}

fn encode_size(request: &Request) -> Answer {
    request.size(CODEC.encoded_length(request.length))
}

fn decode_size(request: &Request) -> Answer {
    request.size(CODEC.estimated_decoded_length(request.length))
}

fn main() -> std::io::Result<()> {
    let version = env!("CARGO_PKG_VERSION");
    if *VARIANT == "base64-whatwg" {
        return serve(version, &[("encode", encode), ("decode", decode_forgiving), ("decode-into", decode_forgiving_into)]);
    }
    serve(version, &[("encode", encode), ("decode", decode), ("encode-size", encode_size), ("decode-size", decode_size)])
}
