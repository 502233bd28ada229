mod protocol;
use protocol::{serve, Answer, Request};

fn encode(request: &Request) -> Answer {
    Ok(zmq::z85_encode(&request.input)?.into())
}

fn decode(request: &Request) -> Answer {
    Ok(zmq::z85_decode(request.text()?)?)
}

fn main() -> std::io::Result<()> {
    serve(env!("CARGO_PKG_VERSION"), &[("encode", encode), ("decode", decode)])
}
