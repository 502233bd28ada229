mod protocol;
use base32::Alphabet;
use protocol::{serve, Answer, Refusal, Request};
use std::sync::LazyLock;

static ALPHABET: LazyLock<Alphabet> = LazyLock::new(|| match std::env::args().nth(1).as_deref() {
    Some("base32-nopad") => Alphabet::Rfc4648 { padding: false },
    Some("base32hex-nopad") => Alphabet::Rfc4648Hex { padding: false },
    Some("base32-crockford") => Alphabet::Crockford,
    other => panic!("the shim has no variant {other:?}"),
});

fn encode(request: &Request) -> Answer {
    Ok(base32::encode(*ALPHABET, &request.input).into())
}

fn decode(request: &Request) -> Answer {
    base32::decode(*ALPHABET, request.text()?).ok_or_else(|| Refusal::Reject("returned None".into()))
}

fn main() -> std::io::Result<()> {
    serve(env!("CARGO_PKG_VERSION"), &[("encode", encode), ("decode", decode)])
}
