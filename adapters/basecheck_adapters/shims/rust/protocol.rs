//! The basecheck stream protocol, version 1.
#![allow(dead_code)] // a shim uses only the helpers that its library needs

use std::fmt::Debug;
use std::fs::File;
use std::io::{self, BufRead, Write};
use std::os::fd::AsFd;
use std::panic;

pub struct Request {
    pub input: Vec<u8>,
    /// The option of encode-padded.
    pub length: usize,
}

impl Request {
    /// The input as a string, for a function that takes one.
    pub fn text(&self) -> Result<&str, Refusal> {
        std::str::from_utf8(&self.input)
            .map_err(|_| Refusal::Skip("invalid UTF-8 cannot be given to a string parameter"))
    }
}

pub enum Refusal {
    Reject(String),
    Skip(&'static str),
}

/// Lets `?` turn any error of the library's into a rejection.
impl<E: Debug> From<E> for Refusal {
    fn from(error: E) -> Self {
        Refusal::Reject(format!("{error:?}"))
    }
}

pub type Answer = Result<Vec<u8>, Refusal>;
pub type Operation = (&'static str, fn(&Request) -> Answer);

extern "C" {
    fn dup2(from: i32, to: i32) -> i32;
}

/// Answer requests until they end.
pub fn serve(version: &str, operations: &[Operation]) -> io::Result<()> {
    // The protocol gets a descriptor of its own, so that the library's prints go to standard error.
    let mut replies = File::from(io::stdout().as_fd().try_clone_to_owned()?);
    // SAFETY: both descriptors stay open for the life of the process.
    if unsafe { dup2(2, 1) } < 0 {
        return Err(io::Error::last_os_error());
    }
    panic::set_hook(Box::new(|_| {})); // the reply carries the message
    let key = if version.is_empty() { "" } else { " version=" };
    replies.write_all(format!("basecheck 1{key}{version}\n").as_bytes())?;

    for line in io::stdin().lock().lines() {
        let line = line?;
        let words: Vec<&str> = line.split_ascii_whitespace().collect();
        let [id, _spec, name, input, options @ ..] = words.as_slice() else { continue };
        let length = options.iter().find_map(|pair| pair.strip_prefix("length=")?.parse().ok());
        let request = Request { input: from_hex(input), length: length.unwrap_or(0) };
        let reply = match operations.iter().find(|(each, _)| each == name) {
            Some(&(_, call)) => answer(call, &request),
            None => "skip the operation is not offered".to_string(),
        };
        replies.write_all(format!("{id} {reply}\n").as_bytes())?;
    }
    Ok(())
}

fn answer(call: fn(&Request) -> Answer, request: &Request) -> String {
    match panic::catch_unwind(|| call(request)) {
        Ok(Ok(value)) if value.is_empty() => "ok -".to_string(),
        Ok(Ok(value)) => format!("ok {}", to_hex(&value)),
        Ok(Err(Refusal::Reject(why))) => format!("reject {}", one_line(&why)),
        Ok(Err(Refusal::Skip(why))) => format!("skip {}", one_line(why)),
        Err(payload) => {
            let formatted = payload.downcast_ref::<String>().map(String::as_str);
            let message = formatted.or(payload.downcast_ref::<&str>().copied());
            format!("crash panicked: {}", one_line(message.unwrap_or("no message")))
        }
    }
}

fn from_hex(hex: &str) -> Vec<u8> {
    let nibble = |digit: u8| char::from(digit).to_digit(16).unwrap_or(0) as u8;
    hex.as_bytes().chunks_exact(2).map(|pair| nibble(pair[0]) << 4 | nibble(pair[1])).collect()
}

fn to_hex(bytes: &[u8]) -> String {
    let digit = |nibble: u8| char::from(b"0123456789abcdef"[usize::from(nibble)]);
    bytes.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 15)]).collect()
}

fn one_line(text: &str) -> String {
    text.chars().take(300).map(|each| if each.is_control() { ' ' } else { each }).collect()
}
