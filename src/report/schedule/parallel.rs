//! A schedule on all cores, in input order and in bounded memory.

use std::io::{self, Write};
use std::sync::mpsc::channel;

use crate::base::error::Error;
use crate::input::Schedule;
use crate::input::formats::record::Record;
use crate::input::formats::splitter::Cells;
use crate::input::schedule::Rows;
use crate::reference::materials::Materials;
use crate::report::schedule::columns::Columns;
use crate::report::schedule::many::{Encoder, Joiner};
use crate::report::{Report, Tally};
use crate::request::Command;

/// The rows in flight, over all threads.
const IN_FLIGHT: usize = 2048;
const BATCH_BYTES: usize = 1 << 18;

/// The next rows. A fault is held back until the rows before it are out.
fn batch(rows: &mut Rows<'_>, most: usize, fault: &mut Option<Error>) -> Vec<Record> {
    let (mut batch, mut bytes) = (Vec::with_capacity(most), 0);
    while batch.len() < most && bytes < BATCH_BYTES {
        let Some(record) = rows.next().unwrap_or_else(|error| fault.replace(error).and(None)) else { break };
        bytes += record.raw.weight();
        batch.push(record);
    }
    batch
}

impl Report {
    /// Runs every member of a schedule, on all cores, and writes the outcomes in order as
    /// [`write_all`](Self::write_all) does. A bad row is written in its place and counted.
    ///
    /// # Errors
    /// If `out` cannot be written. Also if the schedule has no members or its rest cannot be read: the
    /// error then holds an [`Error`], which [`io::Error::downcast`] gives.
    pub fn write_schedule(
        &self,
        schedule: Schedule<'_>,
        command: Command,
        materials: &Materials,
        out: &mut dyn Write,
    ) -> io::Result<Tally> {
        let Schedule { mut rows, layout, .. } = schedule;
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let (size, mut fault) = ((IN_FLIGHT / 4 / cores).max(8), None);
        let first = batch(&mut rows, size, &mut fault);
        // A table of text has one system of units: that of its first row.
        let shown =
            first.iter().find_map(|record| layout.run(record, &mut layout.splitter(), command, materials));
        let units = shown.map(|outcome| outcome.request.units()).unwrap_or_default();
        let columns = Columns { command, numbered: true, own: layout.own.clone() };
        let encoder = Encoder { report: self.clone(), columns, units };
        let encode = |records: Vec<Record>, splitter: &mut Cells| {
            encoder
                .encode(records.iter().filter_map(|record| layout.run(record, splitter, command, materials)))
        };
        let mut joiner = Joiner::new(&encoder, out)?;
        joiner.add(encode(first, &mut layout.splitter())?)?;
        std::thread::scope(|scope| {
            let (mut workers, mut sent, mut joined) = (Vec::new(), 0, 0);
            loop {
                let records = batch(&mut rows, size, &mut fault);
                let last = records.is_empty();
                if !last {
                    if workers.len() < cores {
                        let ((give, batches), (done, chunks)) = (channel(), channel());
                        let mut splitter = layout.splitter();
                        let work = move || {
                            batches.iter().try_for_each(|records| {
                                done.send(encode(records, &mut splitter)).map_err(drop)
                            })
                        };
                        std::thread::Builder::new().spawn_scoped(scope, work)?;
                        workers.push((give, chunks));
                    }
                    workers[sent % cores]
                        .0
                        .send(records)
                        .map_err(|_| io::Error::other("a thread has ended"))?;
                    sent += 1;
                }
                while sent - joined > if last { 0 } else { 4 * cores } {
                    joiner.add(workers[joined % cores].1.recv().map_err(io::Error::other)??)?;
                    joined += 1;
                }
                if last {
                    return io::Result::Ok(());
                }
            }
        })?;
        match fault {
            None if joiner.members() == 0 => Err(io::Error::other(rows.no_members())),
            None => joiner.finish(),
            Some(fault) => joiner.finish().and(Err(io::Error::other(fault))),
        }
    }
}
