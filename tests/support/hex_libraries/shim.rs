//! Base16 in two alphabets. The variable FAULT plants one fault.
mod protocol;
use protocol::{serve, Answer, Request};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::LazyLock;

static FAULT: LazyLock<String> = LazyLock::new(|| std::env::var("FAULT").unwrap_or_default());
static PLAIN: AtomicBool = AtomicBool::new(true);

fn digits_for(request: &Request) -> impl Fn() -> &'static [u8] {
    let (plain, shared) = (request.spec() == "base16", *FAULT == "TABLE");
    PLAIN.store(plain, Relaxed);
    move || match if shared { PLAIN.load(Relaxed) } else { plain } {
        true => &b"0123456789ABCDEF"[..],
        false => &b"KLMNOPQRSTUVWXYZ"[..],
    }
}

fn encode(request: &Request) -> Answer {
    let (digits, data) = (digits_for(request), &request.input);
    match FAULT.as_str() {
        "OVERREAD" if data.len() % 16 == 12 => drop(unsafe { data.as_ptr().add(data.len()).read_volatile() }),
        "UNDERREAD" if data.len() > 3 => drop(unsafe { data.as_ptr().sub(1).read_volatile() }),
        _ => (),
    }
    let spare = if *FAULT == "INEXACT" && data.len() > 20 { 2 } else { 0 };
    request.write_into_exact(2 * data.len() + spare, |text| {
        for (pair, byte) in text.chunks_mut(2).zip(data) {
            pair.copy_from_slice(&[digits()[usize::from(byte >> 4)], digits()[usize::from(byte & 15)]]);
        }
        if *FAULT == "ALIGNMENT" && data.len() == 32 && data.as_ptr() as usize % 8 != 0 {
            text[0] ^= 1;
        }
        Ok(2 * data.len())
    })
}

fn decode(request: &Request) -> Answer {
    let (digits, size) = (digits_for(request), request.input.len() / 2);
    if *FAULT == "LEAK" {
        std::hint::black_box(vec![1u8; 40].leak());
    }
    request.write_into(size + 4, |data| {
        if *FAULT == "SPARE" && data.len() == size {
            return Ok(size.saturating_sub(1));
        }
        let value = |digit: Option<&u8>| digits().iter().position(|each| Some(each) == digit).ok_or("character");
        for (at, pair) in request.input.chunks(2).enumerate() {
            data[at] = (value(pair.first())? << 4 | value(pair.get(1))?) as u8;
        }
        data[size] = if *FAULT == "BEYOND" { 0 } else { data[size] }; // with no spare room, this panics
        Ok(if *FAULT == "HUGE" { size % (1 << 20) } else { size })
    })
}

fn encode_size(request: &Request) -> Answer {
    match FAULT.as_str() {
        "WRAP" => request.size((request.length as u32).wrapping_mul(2)),
        _ => request.size(request.length.checked_mul(2).expect("too long")),
    }
}

fn main() -> std::io::Result<()> {
    serve("", &[("encode", encode), ("decode", decode), ("encode-size", encode_size)])
}
