//! The basecheck stream protocol, version 1.
#![allow(dead_code)] // a shim uses only the helpers that its library needs

use std::collections::VecDeque;
use std::fmt::Debug;
use std::fs::File;
use std::io::{self, BufRead, Read, Write};
use std::os::fd::AsFd;
use std::panic;
use std::sync::Mutex;

pub struct Request {
    pub input: Vec<u8>,
    /// The option of encode-padded.
    pub length: usize,
    /// For encode-chunks and decode-chunks: the input again, in pieces.
    pub pieces: Vec<Vec<u8>>,
    /// The size of the buffer to read their output with.
    pub room: usize,
}

impl Request {
    /// The input as a string, for a function that takes one.
    pub fn text(&self) -> Result<&str, Refusal> {
        std::str::from_utf8(&self.input)
            .map_err(|_| Refusal::Skip("invalid UTF-8 cannot be given to a string parameter"))
    }

    /// Gives at most one piece to each read. An empty piece would mean the end, so those are left out.
    pub fn reader(&self) -> impl Read + '_ {
        Pieces(self.pieces.iter().map(Vec::as_slice).filter(|piece| !piece.is_empty()).collect())
    }

    /// Read a library's reader to its end, or until no result could be so long.
    pub fn read_all(&self, mut source: impl Read) -> Answer {
        let (mut output, mut buffer) = (Vec::new(), vec![0; self.room]);
        while output.len() <= 16384 + 32 * self.input.len() {
            match source.read(&mut buffer)? {
                0 => break,
                count => output.extend(&buffer[..count]),
            }
        }
        Ok(output)
    }

    /// A destination for a library's writer. Like a socket, it takes at most `room` bytes at a time.
    pub fn sink(&self) -> Sink {
        Sink { written: Vec::new(), room: self.room }
    }

    /// Write each piece to a library's writer, which the caller then finishes.
    pub fn write_all(&self, sink: &mut impl Write) -> io::Result<()> {
        self.pieces.iter().try_for_each(|piece| match piece.is_empty() {
            true => sink.write(piece).map(drop),
            false => sink.write_all(piece),
        })
    }
}

pub struct Sink {
    pub written: Vec<u8>,
    room: usize,
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.written.write(&bytes[..bytes.len().min(self.room)])
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

struct Pieces<'a>(VecDeque<&'a [u8]>);

impl Read for Pieces<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(piece) = self.0.front_mut() else { return Ok(0) };
        let count = piece.read(buffer)?;
        if piece.is_empty() {
            self.0.pop_front();
        }
        Ok(count)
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

/// The first panic of the current call.
static PANIC: Mutex<Option<String>> = Mutex::new(None);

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
    if cfg!(panic = "unwind") {
        panic::set_hook(Box::new(|info| {
            let formatted = info.payload().downcast_ref::<String>().map(String::as_str);
            let message = formatted.or(info.payload().downcast_ref::<&str>().copied()).unwrap_or("no message");
            let place = info.location().map(|at| format!(" at {}:{}", within_registry(at.file()), at.line()));
            PANIC.lock().unwrap().get_or_insert(format!("panicked{}: {message}", place.unwrap_or_default()));
        }));
    }
    let names = operations.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(",");
    let key = if version.is_empty() { "" } else { " version=" };
    replies.write_all(format!("basecheck 1{key}{version} operations={names}\n").as_bytes())?;

    for line in io::stdin().lock().lines() {
        let line = line?;
        let words: Vec<&str> = line.split_ascii_whitespace().collect();
        let [id, _spec, name, input, options @ ..] = words.as_slice() else { continue };
        let request = parse(from_hex(input), options);
        let reply = match operations.iter().find(|(each, _)| each == name) {
            Some(&(_, call)) => answer(call, &request),
            None => "skip the operation is not offered".to_string(),
        };
        replies.write_all(format!("{id} {reply}\n").as_bytes())?;
    }
    Ok(())
}

fn parse(input: Vec<u8>, options: &[&str]) -> Request {
    let option = |key: &str| options.iter().find_map(|pair| pair.strip_prefix(key)).unwrap_or("");
    let number = |key: &str| option(key).parse().unwrap_or(0);
    let mut rest = input.iter().copied();
    let sizes = option("pieces=").split(',').filter_map(|size| size.parse().ok());
    let pieces = sizes.map(|size| rest.by_ref().take(size).collect()).collect();
    Request { input, length: number("length="), pieces, room: number("room=") }
}

fn answer(call: fn(&Request) -> Answer, request: &Request) -> String {
    match (panic::catch_unwind(|| call(request)), PANIC.lock().unwrap().take()) {
        (_, Some(report)) => format!("crash {}", one_line(&report)),
        (Err(_), None) => "crash panicked".to_string(),
        (Ok(Ok(value)), None) if value.is_empty() => "ok -".to_string(),
        (Ok(Ok(value)), None) => format!("ok {}", to_hex(&value)),
        (Ok(Err(Refusal::Reject(why))), None) => format!("reject {}", one_line(&why)),
        (Ok(Err(Refusal::Skip(why))), None) => format!("skip {}", one_line(why)),
    }
}

/// A downloaded crate's file, without the folders above the crate.
fn within_registry(file: &str) -> &str {
    file.split_once("/registry/src/").and_then(|(_, rest)| rest.split_once('/')).map_or(file, |(_, rest)| rest)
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
