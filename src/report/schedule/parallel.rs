//! A schedule on all cores, in input order and in bounded memory.
//!
//! Rows go through in batches. While the pool runs one batch, the calling thread, which alone may touch the
//! input and the output, writes the batch before it and reads the batch after it.

use std::io::{self, Write};

use rayon::prelude::{ParallelIterator, ParallelSlice};
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::base::error::Error;
use crate::input::formats::record::Record;
use crate::input::schedule::{Rows, Schedule};
use crate::reference::materials::Materials;
use crate::report::options::Report;
use crate::report::schedule::chunk::{Chunk, Encoder};
use crate::report::schedule::columns::Columns;
use crate::report::schedule::many::Joiner;
use crate::report::schedule::tally::Tally;
use crate::request::Command;

/// A batch ends at so many rows, bytes of input or cells of output, whichever comes first.
const BATCH_ROWS: usize = 1024;
const BATCH_BYTES: usize = 1 << 20;
const BATCH_CELLS: usize = 1 << 18;
/// Some members take far longer than others, so each thread has several turns at a batch.
const CHUNKS_PER_THREAD: usize = 4;

struct Batches<'a> {
    rows: Rows<'a>,
    most_rows: usize,
    /// Held back until the rows before it are out.
    fault: Option<Error>,
}

impl Batches<'_> {
    /// Empty at the end of the schedule.
    fn read(&mut self) -> Vec<Record> {
        let (mut batch, mut bytes) = (Vec::new(), 0);
        while self.fault.is_none() && batch.len() < self.most_rows && bytes < BATCH_BYTES {
            match self.rows.next() {
                Ok(Some(record)) => {
                    bytes += record.raw.weight();
                    batch.push(record);
                }
                Ok(None) => break,
                Err(fault) => self.fault = Some(fault),
            }
        }
        batch
    }
}

fn run_on_pool(
    pool: &ThreadPool,
    mut batch: Vec<Record>,
    batches: &mut Batches<'_>,
    encode: impl Fn(&[Record]) -> io::Result<Chunk> + Sync,
    joiner: &mut Joiner<'_>,
) -> io::Result<()> {
    let mut finished: Vec<io::Result<Chunk>> = Vec::new();
    while !batch.is_empty() {
        let size = batch.len().div_ceil(CHUNKS_PER_THREAD * pool.current_num_threads());
        let earlier = std::mem::take(&mut finished);
        batch = pool.in_place_scope(|scope| {
            scope.spawn(|_| finished = batch.par_chunks(size).map(&encode).collect());
            earlier.into_iter().try_for_each(|chunk| joiner.add(chunk?)).map(|()| batches.read())
        })?;
    }
    finished.into_iter().try_for_each(|chunk| joiner.add(chunk?))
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
        let Schedule { rows, layout, .. } = schedule;
        let columns = Columns::new(command, true, layout.own.clone());
        let most_rows = (BATCH_CELLS / columns.header().len()).clamp(1, BATCH_ROWS);
        let mut batches = Batches { rows, most_rows, fault: None };
        let mut batch = batches.read();

        // A table of text has one system of units: that of its first row.
        let first =
            batch.iter().find_map(|record| layout.run(record, &mut layout.splitter(), command, materials));
        let units = first.map(|outcome| outcome.request.units()).unwrap_or_default();
        let encoder = Encoder { report: self.clone(), columns, units };
        let encode = |records: &[Record]| {
            let mut splitter = layout.splitter();
            encoder.encode(
                records.iter().filter_map(|record| layout.run(record, &mut splitter, command, materials)),
            )
        };

        let mut joiner = Joiner::new(&encoder, out)?;
        // One member needs no threads, and some systems have none to give.
        match (batch.len() > 1).then(|| ThreadPoolBuilder::new().build()) {
            Some(Ok(pool)) => run_on_pool(&pool, batch, &mut batches, encode, &mut joiner)?,
            _ => {
                while !batch.is_empty() {
                    joiner.add(encode(&batch)?)?;
                    batch = batches.read();
                }
            }
        }
        match batches.fault {
            None if joiner.members() == 0 => Err(io::Error::other(batches.rows.no_members())),
            None => joiner.finish(),
            Some(fault) => joiner.finish().and(Err(io::Error::other(fault))),
        }
    }
}
