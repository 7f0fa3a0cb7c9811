//! Where results go, and in what format.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, Once, PoisonError};

use clap::ArgMatches;
use latewood::report::{Format, Report};
use latewood::{Error, ErrorCode, Result};

pub struct Output {
    format: Format,
    report: Report,
    path: Option<PathBuf>,
}

impl Output {
    pub fn standard(format: Format) -> Self {
        Self { format, report: Report::new(format), path: None }
    }

    pub fn file(format: Format, path: &Path) -> Self {
        Self { path: Some(path.to_owned()), ..Self::standard(format) }
    }

    /// Whether the format has a place for notes on the results as a whole.
    pub fn shows_notes(&self) -> bool {
        !matches!(self.format, Format::Json | Format::Jsonl | Format::Csv)
    }

    pub fn new(matches: &ArgMatches) -> Result<Self> {
        let path = matches.get_one::<PathBuf>("output").filter(|path| *path != Path::new("-")).cloned();
        let format = match (matches.get_one::<String>("format"), &path) {
            (Some(format), _) => format.parse().map_err(|error: Error| error.within("--format"))?,
            (None, None) => Format::Text,
            (None, Some(path)) => {
                let extension = path.extension().unwrap_or_default().to_string_lossy();
                let place =
                    format!("the extension of {} sets the format, unless --format does", path.display());
                extension.parse().map_err(|error: Error| error.within(place))?
            }
        };
        if let Some(path) = &path {
            super::files::refuse_own_input(matches, path)?;
        }
        let text = |name| matches.get_one::<String>(name).map_or("", String::as_str);
        let report =
            Report::new(format).project(text("project")).engineer(text("engineer")).date(text("date"));
        let output = Self { format, report, path };
        if format == Format::Xlsx && output.is_terminal() {
            return Err(Error::new(
                ErrorCode::MissingInput,
                "a workbook cannot be shown. Specify --output results.xlsx",
            ));
        }
        Ok(output)
    }

    pub fn is_terminal(&self) -> bool {
        self.path.is_none() && io::stdout().is_terminal()
    }

    /// Whether the user sees the results, and so each error in its place.
    pub fn is_read_on_a_terminal(&self) -> bool {
        self.format == Format::Text && self.is_terminal()
    }

    /// Runs `write`. A file appears whole or not at all, and a closed pipe is no error.
    pub fn write(&self, write: impl FnOnce(Report, &mut dyn Write) -> io::Result<()>) -> Result<()> {
        let report = self.report.clone();
        let written = match &self.path {
            Some(path) => replace(path, |out| {
                // Without a byte order mark, Excel reads a CSV file in the system's code page and garbles °.
                if self.format == Format::Csv && !path.metadata().is_ok_and(|device| !device.is_file()) {
                    out.write_all("\u{feff}".as_bytes())?;
                }
                write(report, out)
            }),
            None => {
                // Making the stream also turns on escape codes in a Windows console, if it has them.
                let choice = anstream::AutoStream::auto(io::stdout()).current_choice();
                let color = choice == anstream::ColorChoice::AlwaysAnsi;
                buffered(io::stdout().lock(), |out| write(report.color(color), out))
            }
        };
        match written.map_err(io::Error::downcast::<Error>) {
            Err(Ok(error)) => Err(error),
            Err(Err(error)) => {
                let place =
                    self.path.as_ref().map_or("standard output".into(), |path| path.display().to_string());
                let message = format!(
                    "cannot write the file: {error}. Close it in any other program, and check the folder, its permissions and the free space"
                );
                Err(Error::new(ErrorCode::Io, message).within(place))
            }
            Ok(()) => Ok(()),
        }
    }
}

/// Discards what comes after the reader has gone. The run goes on, so the exit code covers every member.
struct UntilClosed<W>(Option<W>);

impl<W> UntilClosed<W> {
    fn attempt<T>(&mut self, discarded: T, action: impl FnOnce(&mut W) -> io::Result<T>) -> io::Result<T> {
        match self.0.as_mut().map(action) {
            Some(Err(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
                self.0 = None;
                Ok(discarded)
            }
            result => result.unwrap_or(Ok(discarded)),
        }
    }
}

impl<W: Write> Write for UntilClosed<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(bytes.len(), |out| out.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt((), Write::flush)
    }
}

fn buffered(out: impl Write, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, UntilClosed(Some(out)));
    write(&mut out)?;
    out.flush()
}

static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn remove_drafts_and_exit() {
    const INTERRUPTED: i32 = 130;
    // The lock is held to the end, so that no other draft is begun.
    let drafts = DRAFTS.lock();
    for draft in drafts.iter().flat_map(|drafts| drafts.iter()) {
        let _ = std::fs::remove_file(draft);
    }
    std::process::exit(INTERRUPTED);
}

/// A signal runs no destructor, so the drafts would be left behind.
fn watch_for_signals() {
    // This handler takes three signals or none: none where one is ignored, as under nohup.
    if ctrlc::try_set_handler(remove_drafts_and_exit).is_err() {
        #[cfg(unix)]
        if let Ok(mut signals) = signal_hook::iterator::Signals::new([signal_hook::consts::SIGTERM]) {
            let _ = std::thread::Builder::new()
                .spawn(move || signals.forever().for_each(|_| remove_drafts_and_exit()));
        }
    }
}

/// A new file in `folder`, which is removed unless it is persisted.
fn draft_in(folder: &Path) -> io::Result<tempfile::NamedTempFile> {
    static WATCH: Once = Once::new();
    WATCH.call_once(watch_for_signals);
    let mut drafts = DRAFTS.lock().unwrap_or_else(PoisonError::into_inner);
    let draft = tempfile::Builder::new()
        .prefix(".latewood-")
        .make_in(folder, |path| std::fs::File::create_new(path))?;
    drafts.push(draft.path().to_owned());
    Ok(draft)
}

/// Writes beside `path`, then renames, so that a failure leaves what was there.
fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let existing = path.metadata().ok();
    match &existing {
        // A device or a pipe is written to, never replaced.
        Some(existing) if !existing.is_file() => {
            return buffered(std::fs::File::options().write(true).open(path)?, write);
        }
        Some(existing) if existing.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut draft = draft_in(folder)?;
    buffered(draft.as_file_mut(), write)?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.as_file().sync_all()?;
    draft.persist(path).map(drop).map_err(|error| error.error)
}
