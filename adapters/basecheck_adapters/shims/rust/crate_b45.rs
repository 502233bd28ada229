mod protocol;
use protocol::{serve, Answer, Request};

fn encode(request: &Request) -> Answer {
    Ok(b45::encode_bytes(&request.input).into())
}

fn decode(request: &Request) -> Answer {
    Ok(b45::decode_to_bytes(request.text()?)?)
}

fn main() -> std::io::Result<()> {
    serve(env!("CARGO_PKG_VERSION"), &[("encode", encode), ("decode", decode)])
}
