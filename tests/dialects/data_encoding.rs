//! The crate data-encoding 2.11.1 as a second model of dialects. Each line in gets one line out.
//!
//!     spec SYMBOLS PAD IGNORE FROM TO WIDTH SEPARATOR CHECK_TRAILING_BITS    ok | invalid
//!     encode HEX                                                             ok HEX | reject
//!     decode HEX                                                             ok HEX | reject
//!
//! WIDTH is decimal, CHECK_TRAILING_BITS is 0 or 1, and the rest are hex, with `-` for empty.
//! A line that breaks the protocol ends the program, so it is never taken for a rejection.

use data_encoding::{Encoding, Specification, HEXLOWER_PERMISSIVE as HEX};
use std::io::{self, BufRead, Write};

fn bytes(field: &str) -> Vec<u8> {
    match field {
        "-" => Vec::new(),
        _ => HEX.decode(field.as_bytes()).expect("a field is not hex"),
    }
}

// Bytes above 7f become characters that the crate refuses, so such a spec is invalid.
fn text(field: &str) -> String {
    bytes(field).into_iter().map(char::from).collect()
}

fn build(fields: &[&str]) -> Option<Encoding> {
    let [symbols, pad, ignore, from, to, width, separator, check] = fields else {
        panic!("spec takes eight fields");
    };
    let mut spec = Specification::new();
    spec.symbols = text(symbols);
    spec.padding = match bytes(pad)[..] {
        [] => None,
        [byte] => Some(char::from(byte)),
        _ => return None,
    };
    spec.ignore = text(ignore);
    spec.translate.from = text(from);
    spec.translate.to = text(to);
    spec.wrap.width = width.parse().expect("WIDTH is not a number");
    spec.wrap.separator = text(separator);
    spec.check_trailing_bits = match *check {
        "0" => false,
        "1" => true,
        _ => panic!("CHECK_TRAILING_BITS is not 0 or 1"),
    };
    spec.encoding().ok()
}

fn answer(result: Option<Vec<u8>>) -> String {
    match result {
        None => "reject".into(),
        Some(output) if output.is_empty() => "ok -".into(),
        Some(output) => format!("ok {}", HEX.encode(&output)),
    }
}

fn main() -> io::Result<()> {
    let mut out = io::stdout().lock();
    let mut current = None;
    for line in io::stdin().lock().lines() {
        let line = line?;
        let words: Vec<&str> = line.split_whitespace().collect();
        let reply = match (&words[..], &current) {
            (["spec", fields @ ..], _) => {
                current = build(fields);
                String::from(if current.is_some() { "ok" } else { "invalid" })
            }
            (["encode", data], Some(codec)) => answer(Some(codec.encode(&bytes(data)).into())),
            (["decode", input], Some(codec)) => answer(codec.decode(&bytes(input)).ok()),
            _ => panic!("an unknown request, or no valid spec before it: {line}"),
        };
        writeln!(out, "{reply}")?;
        out.flush()?;
    }
    Ok(())
}
