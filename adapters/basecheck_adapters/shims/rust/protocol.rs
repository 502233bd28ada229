//! The basecheck stream protocol, version 1.
#![allow(dead_code)] // a shim uses only the helpers that its library needs

use std::cell::RefCell;
use std::collections::VecDeque;
use std::fmt::Debug;
use std::fs::File;
use std::io::{self, BufRead, Read, Write};
use std::os::fd::AsFd;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::Mutex;

pub struct Request {
    pub input: Vec<u8>,
    /// The option of encode-padded, or the size that a size function is asked about.
    pub length: usize,
    /// For encode-chunks and decode-chunks: the input again, in pieces.
    pub pieces: Vec<Vec<u8>>,
    /// The size of the buffer to read their output with.
    pub room: usize,
}

/// The rest of this thread's request, and what `write_into` has seen. Shims may build a `Request` of their own.
#[derive(Default)]
struct Notes {
    spec: String,
    way: String,
    used: bool,
    pairs: String,
    fault: String,
}

thread_local!(static NOTES: RefCell<Notes> = RefCell::default());

fn notes<T>(with: impl FnOnce(&mut Notes) -> T) -> T {
    NOTES.with(|notes| with(&mut notes.borrow_mut()))
}

const FILLER: u8 = 0xa5;

impl Request {
    /// The spec's id, for a shim that serves several.
    pub fn spec(&self) -> String {
        notes(|notes| notes.spec.clone())
    }

    /// Call a function that writes to a destination, and returns how much. Give it the library's own size.
    pub fn write_into(&self, size: usize, mut write: impl FnMut(&mut [u8]) -> Result<usize, Refusal>) -> Answer {
        notes(|notes| notes.used = true);
        let way = notes(|notes| notes.way.clone());
        if size > 16384 + 32 * (self.input.len() + self.length) {
            notes(|notes| notes.fault = format!("asks for an absurd buffer size: {size} bytes"));
            return Ok(Vec::new());
        }
        let skew = if way == "unaligned" { pages::skew_for(&self.input) ^ 32 } else { 0 };
        let destination = &mut vec![FILLER; skew + size][skew..];
        let count = write(destination)?;
        let beyond = destination[count..].iter().rposition(|&byte| byte != FILLER);
        if let (Some(last), "watched-output") = (beyond, way.as_str()) {
            notes(|notes| notes.pairs += &format!(" beyond={}", last + 1));
        }
        if count < size && way == "result-size" {
            // With only the room that the result needs, an error or a panic is an honest refusal.
            let mut less = vec![FILLER; count];
            let written = panic::catch_unwind(AssertUnwindSafe(|| write(&mut less)));
            PANIC.lock().unwrap().take();
            if let Ok(Ok(count)) = written {
                return Ok(less[..count].to_vec());
            }
        }
        Ok(destination[..count].to_vec())
    }

    /// The same, for a size that is meant to be exact.
    pub fn write_into_exact(&self, size: usize, write: impl FnMut(&mut [u8]) -> Result<usize, Refusal>) -> Answer {
        let value = self.write_into(size, write)?;
        if value.len() != size {
            notes(|notes| notes.pairs += &format!(" promised={size}"));
        }
        Ok(value)
    }

    /// The answer of encode-size or decode-size: what the size function returns for `length`.
    pub fn size(&self, size: impl ToString) -> Answer {
        Ok(size.to_string().into())
    }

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
    let abilities = "ways=page-end,page-start,unaligned,result-size,watched-output stress=memory,threads";
    replies.write_all(format!("basecheck 1{key}{version} {abilities} operations={names}\n").as_bytes())?;

    for text in io::stdin().lock().lines() {
        let text = text?;
        let Some(mut line) = Line::parse(&text, operations) else { continue };
        let reply = match (line.name, line.way) {
            _ if option(&line.options, "length=").is_some_and(|each| each.parse::<usize>().is_err()) => {
                "skip the size does not fit in a usize".to_string()
            }
            ("memory", _) => release_free_pages(),
            (_, "page-end" | "page-start" | "unaligned") => pages::answer_placed(&mut line),
            _ if option(&line.options, "times=").is_some() => line.among_threads(operations),
            _ => line.answer(),
        };
        replies.write_all(format!("{} {reply}\n", line.id).as_bytes())?;
    }
    Ok(())
}

/// Reply with no number, so that the process's size counts. A small leak would hide in pages that are free.
fn release_free_pages() -> String {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: it only returns free memory to the system.
    unsafe {
        extern "C" {
            fn malloc_trim(pad: usize) -> i32;
        }
        malloc_trim(0);
    }
    "ok -".to_string()
}

/// One line of the protocol.
struct Line<'a> {
    id: &'a str,
    spec: &'a str,
    name: &'a str,
    way: &'a str,
    options: Vec<&'a str>,
    call: Option<fn(&Request) -> Answer>,
    request: Request,
}

fn option<'a>(options: &[&'a str], key: &str) -> Option<&'a str> {
    options.iter().find_map(|pair| pair.strip_prefix(key))
}

fn number(options: &[&str], key: &str) -> usize {
    option(options, key).and_then(|each| each.parse().ok()).unwrap_or(0)
}

impl<'a> Line<'a> {
    fn parse(text: &'a str, operations: &[Operation]) -> Option<Self> {
        let words: Vec<&str> = text.split_ascii_whitespace().collect();
        let [id, spec, name, input, options @ ..] = words.as_slice() else { return None };
        let input = from_hex(input);
        let mut rest = input.iter().copied();
        let sizes = option(options, "pieces=").unwrap_or("").split(',').filter_map(|size| size.parse().ok());
        let pieces = sizes.map(|size| rest.by_ref().take(size).collect()).collect();
        let (length, room) = (number(options, "length="), number(options, "room="));
        let (request, way) = (Request { input, length, pieces, room }, option(options, "way=").unwrap_or(""));
        let call = operations.iter().find(|(each, _)| each == name).map(|&(_, call)| call);
        Some(Line { id, spec, name, way, options: options.to_vec(), call, request })
    }

    fn answer(&self) -> String {
        let Some(call) = self.call else { return "skip the operation is not offered".to_string() };
        notes(|notes| (notes.spec, notes.way) = (self.spec.to_string(), self.way.to_string()));
        let result = panic::catch_unwind(|| call(&self.request));
        let report = PANIC.lock().unwrap().take();
        let Notes { used, pairs, fault, .. } = notes(std::mem::take);
        match (result, report) {
            _ if !used && matches!(self.way, "result-size" | "watched-output") => {
                "skip the shim does not call write_into".to_string()
            }
            _ if !fault.is_empty() => format!("crash memory: {fault}"),
            (_, Some(report)) => format!("crash {}", one_line(&report)),
            (Err(_), None) => "crash panicked".to_string(),
            (Ok(Ok(value)), None) if value.is_empty() => format!("ok -{pairs}"),
            (Ok(Ok(value)), None) => format!("ok {}{pairs}", to_hex(&value)),
            (Ok(Err(Refusal::Reject(why))), None) => format!("reject {}", one_line(&why)),
            (Ok(Err(Refusal::Skip(why))), None) => format!("skip {}", one_line(why)),
        }
    }

    /// Return the first reply that is not the one that the call gives alone, or else the last.
    fn among_threads(&self, operations: &[Operation]) -> String {
        let alone = option(&self.options, "alone=").map_or("reject ".to_string(), |value| format!("ok {value} "));
        let (stop, mut reply) = (&AtomicBool::new(false), String::new());
        std::thread::scope(|scope| {
            for hex in option(&self.options, "beside=").unwrap_or("").split(',') {
                scope.spawn(move || {
                    let text = String::from_utf8(from_hex(hex)).unwrap_or_default();
                    let Some(Line { call: Some(call), request, spec, .. }) = Line::parse(&text, operations) else {
                        return;
                    };
                    while !stop.load(Relaxed) {
                        notes(|notes| *notes = Notes { spec: spec.to_string(), ..Notes::default() });
                        drop(panic::catch_unwind(|| call(&request)));
                    }
                });
            }
            for _ in 0..number(&self.options, "times=") {
                reply = self.answer();
                if !format!("{reply} ").starts_with(&alone) {
                    break;
                }
            }
            stop.store(true, Relaxed);
        });
        PANIC.lock().unwrap().take(); // a neighbour's, which must not fall to the next request
        reply
    }
}

/// Inputs beside a page that cannot be read, which catches unsafe code and assembly with no sanitizer.
mod pages {
    use std::alloc::{alloc_zeroed, dealloc, Layout};
    use std::mem::{forget, replace};
    use std::ptr::null_mut;
    use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering::SeqCst};

    const PAGE: usize = 1 << 16; // a multiple of any system's
    const SIGNALS: [i32; 2] = [11, if cfg!(target_os = "linux") { 7 } else { 10 }]; // SIGSEGV and SIGBUS
    const NO_ACCESS: i32 = 0;
    const READ: i32 = 1;
    const READ_AND_WRITE: i32 = 3;
    static GUARD: AtomicPtr<u8> = AtomicPtr::new(null_mut());
    static CROSSED: AtomicBool = AtomicBool::new(false);

    type Action = [u64; 32]; // room for any system's struct sigaction

    extern "C" {
        fn mprotect(start: *mut u8, size: usize, access: i32) -> i32;
        fn signal(number: i32, handler: Option<extern "C" fn(i32)>) -> usize;
        fn sigaction(number: i32, new: *const Action, old: *mut Action) -> i32;
    }

    /// Open the guard page, so that the call can end. A fault that comes again is another, and is fatal.
    extern "C" fn on_fault(number: i32) {
        // SAFETY: the handler is set only while the guard page exists.
        unsafe {
            match CROSSED.swap(true, SeqCst) {
                false => drop(mprotect(GUARD.load(SeqCst), PAGE, READ)),
                true => drop(signal(number, None)),
            }
        }
    }

    /// From 1 to 63, and the same whenever this input comes.
    pub fn skew_for(input: &[u8]) -> usize {
        1 + (7 * input.len() + usize::from(*input.first().unwrap_or(&0))) % 63
    }

    pub(super) fn answer_placed(line: &mut super::Line) -> String {
        let (size, at_end) = (line.request.input.len(), line.way == "page-end");
        let skew = if line.way == "unaligned" { skew_for(&line.request.input) } else { 0 };
        let layout = Layout::from_size_align((size / PAGE + 3) * PAGE, PAGE).unwrap();
        let mut saved: [Action; 2] = [[0; 32]; 2];
        // SAFETY: the copy lies within the pages. Operations only borrow its Vec, which is never dropped.
        let reply = unsafe {
            let pages = alloc_zeroed(layout);
            let guard = pages.add(if at_end { layout.size() - PAGE } else { 0 });
            let start = if at_end { guard.sub(size) } else { guard.add(PAGE + skew) };
            start.copy_from(line.request.input.as_ptr(), size);
            GUARD.store(guard, SeqCst);
            for (number, old) in SIGNALS.into_iter().zip(&mut saved) {
                sigaction(number, null_mut(), old);
                signal(number, Some(on_fault));
            }
            mprotect(guard, PAGE, NO_ACCESS);
            let owned = replace(&mut line.request.input, Vec::from_raw_parts(start, size, size));
            let reply = line.answer();
            forget(replace(&mut line.request.input, owned));
            mprotect(guard, PAGE, READ_AND_WRITE);
            for (number, old) in SIGNALS.into_iter().zip(&saved) {
                sigaction(number, old, null_mut());
            }
            dealloc(pages, layout);
            reply
        };
        match (CROSSED.swap(false, SeqCst), at_end) {
            (false, _) => reply,
            (true, true) => "crash memory: reads past the end of its input".to_string(),
            (true, false) => "crash memory: reads before the start of its input".to_string(),
        }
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
