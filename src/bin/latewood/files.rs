//! The files that a command reads.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use latewood::input::Options;
use latewood::{Error, ErrorCode, Materials, Result};
use same_file::Handle;

use super::output::Output;

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// The file, and its name for messages.
pub fn open(path: &Path) -> Result<(String, Box<dyn Read>)> {
    if is_standard_input(path) {
        return Ok(("standard input".to_owned(), Box::new(io::stdin().lock())));
    }
    let name = path.display().to_string();
    match File::open(path) {
        Ok(file) => Ok((name, Box::new(file))),
        Err(fault) => {
            Err(Error::new(ErrorCode::Io, format!("cannot open the file: {fault}. Check the path"))
                .within(name))
        }
    }
}

fn paths<'a>(matches: &'a ArgMatches, flag: &str) -> impl Iterator<Item = &'a PathBuf> + use<'a> {
    matches.try_get_many::<PathBuf>(flag).ok().flatten().into_iter().flatten()
}

pub fn materials(matches: &ArgMatches) -> Result<Materials> {
    paths(matches, "materials").try_fold(Materials::new(), |materials, path| {
        let (name, file) = open(path)?;
        materials.with_file(&name, file)
    })
}

pub fn options(matches: &ArgMatches) -> Result<Options> {
    let all = |flag| matches.try_get_many::<String>(flag).ok().flatten().into_iter().flatten();
    let mut options = all("keep").fold(Options::new(), |options, column| options.keep(column));
    if let Some(sheet) = all("sheet").next() {
        options = options.sheet(sheet.clone());
    }
    if let Some(mark) = all("decimal").next() {
        options = options.decimal(mark.parse().map_err(|error: Error| error.within("--decimal"))?);
    }
    if let Some(format) = all("input-format").next() {
        options = options.format(format.parse().map_err(|error: Error| error.within("--input-format"))?);
    }
    Ok(options)
}

/// Refuses to write over a file that the command reads, under whatever name or link.
pub fn refuse_own_input(matches: &ArgMatches, output: &Path) -> Result<()> {
    // Opening a pipe to compare it would wait for its other end.
    let handle = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let Some(written) = handle(output) else { return Ok(()) };
    for input in paths(matches, "file").chain(paths(matches, "materials")) {
        let read = if is_standard_input(input) { Handle::stdin().ok() } else { handle(input) };
        if read.is_some_and(|read| read == written) {
            let message =
                "the file is an input of this command, and would be overwritten. Write to another name";
            return Err(Error::new(ErrorCode::Conflict, message).within(output.display()));
        }
    }
    Ok(())
}

/// The library turns a panic in a workbook's reader or writer into an error. This keeps its noise off
/// standard error.
pub fn quietly<T>(work: impl FnOnce() -> T) -> T {
    let loud = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let from = |name| panic.location().is_some_and(|place| place.file().contains(name));
        if !["calamine", "rust_xlsxwriter", "cfb"].into_iter().any(from) {
            loud(panic);
        }
    }));
    let done = work();
    drop(std::panic::take_hook());
    done
}

/// A bar for a long file, on a terminal that the results do not go to.
pub struct Progress(Option<ProgressBar>);

impl Progress {
    const LONG: u64 = 1 << 20;

    pub fn new(path: &Path, output: &Output) -> Self {
        let length = path.metadata().ok().filter(|file| file.is_file()).map(|file| file.len());
        if !io::stderr().is_terminal()
            || output.is_terminal()
            || length.is_some_and(|length| length < Self::LONG)
        {
            return Self(None);
        }
        let (bar, template) = match length {
            Some(length) => (ProgressBar::new(length), "{bar:40} {percent}%, {eta} to go"),
            None => (ProgressBar::no_length(), "{spinner} {bytes} read"),
        };
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        Self(Some(bar.with_style(style).with_finish(ProgressFinish::AndClear)))
    }

    pub fn watch(&self, file: Box<dyn Read>) -> Box<dyn Read> {
        match &self.0 {
            Some(bar) => Box::new(bar.wrap_read(file)),
            None => file,
        }
    }

    pub fn pause(&self, say: impl FnOnce()) {
        match &self.0 {
            Some(bar) => bar.suspend(say),
            None => say(),
        }
    }
}
