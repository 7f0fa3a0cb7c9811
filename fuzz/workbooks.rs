//! Workbooks. An archive's checksums would stop every change, so its parts come bare and are packed here.
#![no_main]

use std::io::{Cursor, Write};

use latewood::input::{Options, Schedule};
use latewood::{Command, Materials};
use zip::write::SimpleFileOptions;

/// The parts of an .xlsx file, in the order of `fuzz/run`. A zero byte ends each.
const XLSX: [&str; 6] = [
    "xl/worksheets/sheet1.xml",
    "xl/sharedStrings.xml",
    "xl/styles.xml",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
    "_rels/.rels",
];

fn packed(data: &[u8]) -> Vec<u8> {
    let names: &[&str] = if data.contains(&0) { &XLSX } else { &["content.xml"] };
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, part) in names.iter().zip(data.split(|&byte| byte == 0)) {
        archive
            .start_file(
                *name,
                SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored),
            )
            .unwrap();
        archive.write_all(part).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The library turns a panic in these crates into an error. Any other is a finding.
fn allow_panics_of_dependencies() {
    let abort = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let from = |name| panic.location().is_some_and(|place| place.file().contains(name));
        if !["calamine", "cfb"].into_iter().any(from) {
            abort(panic);
        }
    }));
}

libfuzzer_sys::fuzz_target!(init: allow_panics_of_dependencies(), |data: &[u8]| {
    let file = if data.starts_with(b"<") { packed(data) } else { data.to_vec() };
    if let Ok(schedule) = Schedule::read(&file[..], "file", &Options::new()) {
        schedule.run(Command::Lookup, &Materials::new()).take(100).for_each(drop);
    }
});
