mod protocol;
use protocol::{serve, Answer, Request};

fn encode(request: &Request) -> Answer {
    Ok(z85::encode(&request.input).into())
}

fn decode(request: &Request) -> Answer {
    Ok(z85::decode(&request.input)?)
}

fn main() -> std::io::Result<()> {
    serve(env!("CARGO_PKG_VERSION"), &[("encode", encode), ("decode", decode)])
}
