mod protocol;
use protocol::{serve, Answer, Request};

fn encode(request: &Request) -> Answer {
    Ok(base85::encode(&request.input).into())
}

fn decode(request: &Request) -> Answer {
    Ok(base85::decode(request.text()?)?)
}

fn main() -> std::io::Result<()> {
    serve(env!("CARGO_PKG_VERSION"), &[("encode", encode), ("decode", decode)])
}
