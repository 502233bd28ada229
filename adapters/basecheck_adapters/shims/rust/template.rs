//! Connects your @SPEC@ codec to basecheck. Name your crate in the Cargo.toml beside this file.
//! `?` turns an error into a rejection; a panic is a crash.
mod protocol;
use protocol::{serve, Answer, Refusal, Request};

#[allow(unused_variables)]
fn encode(request: &Request) -> Answer {
    // EDIT: Ok(library::encode(&request.input).into())
    Err(Refusal::Skip("setup: encode in shim.rs does not call your library yet"))
}

#[allow(unused_variables)]
fn decode(request: &Request) -> Answer {
    // EDIT: Ok(library::decode(request.text()?)?)
    Err(Refusal::Skip("setup: decode in shim.rs does not call your library yet"))
}

// For a reader or a writer, add "decode-chunks" or "encode-chunks", with functions that do this:
//     request.read_all(library::Decoder::new(request.reader()))
// or this:
//     let mut encoder = library::Encoder::new(request.sink());
//     request.write_all(&mut encoder)?;
//     Ok(encoder.finish()?.written)
// For a function that writes to a slice, add "decode-into" or "encode-into":
//     request.write_into(library::decoded_len(request.input.len()), |dst| Ok(library::decode_to(&request.input, dst)?))
// For a size function, add "decode-size" or "encode-size":
//     request.size(library::decoded_len(request.length))
fn main() -> std::io::Result<()> {
    serve("", &[("encode", encode), ("decode", decode)])
}
