//! Workbooks, in and out.

use std::io::{Cursor, Write};

use calamine::{Data, Reader, Xlsx};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};

use crate::files::{adjust, answers, clean};
use crate::layouts::{assert_plain, check};
use crate::support::{Folder, project};

/// A cover sheet, then the clean schedule from cell B3, with `change` made to it.
fn excel(change: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut book = Workbook::new();
    book.add_worksheet().set_name("Cover").unwrap().write(0, 0, "Smith house").unwrap();
    let sheet = book.add_worksheet().set_name("Framing").unwrap();
    sheet.write_row(2, 1, ["Mark", "Species", "Size", "Grade", "Lu (ft)", "Wet"]).unwrap();
    sheet
        .write_row(3, 1, ["Jé", "SPF", "2x10"])
        .unwrap()
        .write_row(3, 4, [2.0, 4.5])
        .unwrap()
        .write(3, 6, true)
        .unwrap();
    sheet.write_row(5, 1, ["J2", "DFL", "4x8"]).unwrap().write_row(5, 4, [1, 0]).unwrap();
    change(sheet);
    book.save_to_buffer().unwrap()
}

fn open_document(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet><table:table table:name=\"A\">{rows}\
         </table:table></office:spreadsheet></office:body></office:document-content>"
    );
    zipped(&[("content.xml", content.as_bytes())])
}

/// `last` is put in the tag of the last cell.
fn row(cells: &str, last: &str) -> String {
    let cell = |(index, text)| {
        let more = if index == cells.matches(',').count() { last } else { "" };
        format!(
            "<table:table-cell office:value-type=\"string\" {more}><text:p>{text}</text:p></table:table-cell>"
        )
    };
    format!(
        "<table:table-row>{}</table:table-row>",
        cells.split(',').enumerate().map(cell).collect::<String>()
    )
}

#[test]
fn excel_sheets() {
    let book = excel(|_| {});
    for flags in ["", "--sheet framing", "--sheet 2"] {
        assert_eq!(answers(&adjust(&book, flags)), clean());
    }
    assert_eq!(adjust(&book, "").json()[1]["row"], 6);
    adjust(&book, "--sheet Roof").refuses("\"Cover\" and \"Framing\"");
    adjust(&book[..book.len() / 2], "").refuses("cannot be read as a workbook");
}

#[test]
fn cells_that_are_no_input() {
    let date = ExcelDateTime::from_ymd(2024, 4, 6).unwrap();
    let dated = excel(|sheet| {
        _ = sheet.write_with_format(3, 5, &date, &Format::new().set_num_format("m-d")).unwrap()
    });
    adjust(dated, "")
        .refuses("row 4, column F \"Lu (ft)\": unbraced_length: the spreadsheet stored the cell as a date");
    adjust(excel(|sheet| _ = sheet.write(3, 6, Formula::new("1/0").set_result("#DIV/0!")).unwrap()), "")
        .refuses("column G");
    // A program that writes a formula leaves 0 as its result.
    adjust(excel(|sheet| _ = sheet.write(3, 5, Formula::new("9/2")).unwrap()), "").refuses("no saved result");
    let worked = excel(|sheet| _ = sheet.write(3, 5, Formula::new("9/2").set_result("4.5")).unwrap());
    assert_eq!(answers(&adjust(worked, "")), clean());
}

#[test]
fn a_merged_cell_holds_for_each_row() {
    let merged = excel(|sheet| _ = sheet.merge_range(3, 6, 5, 6, "yes", &Format::new()).unwrap());
    let rows = [
        row("species,grade,size,wet", ""),
        row("SPF,2,2x4,yes", "table:number-rows-spanned=\"2\""),
        row("SPF,2,2x6", ""),
    ];
    for book in [merged, open_document(&rows.concat())] {
        assert_eq!(adjust(book, "").json()[1]["values"]["fv"]["factors"]["CM"], 0.97);
    }
}

#[test]
fn open_document_sheets() {
    let rows =
        ["id,species,grade,size,wet,lu", "Jé,SPF,2,2x10,x,4.5ft", "J2,DFL,1,4x8"].map(|cells| row(cells, ""));
    assert_eq!(answers(&adjust(open_document(&rows.concat()), "")), clean());
    let wide = row("x", "table:number-columns-repeated=\"10000\"");
    let huge = wide.replacen("table-row", "table-row table:number-rows-repeated=\"9000\"", 1);
    adjust(open_document(&huge), "").refuses("over the limit of 10000000 cells");
}

#[test]
fn results_are_numbers_and_text_stays_text() {
    let folder = Folder::new();
    folder
        .feed(
            "adjust --file - --duration snow --repetitive -o out.xlsx",
            b"id,species,grade,size\n=1+1,SYP,2,2x10\nJ2,SYP,9,2x10\n",
        )
        .refuses("row 3");
    let mut book: Xlsx<_> = calamine::open_workbook(folder.path("out.xlsx")).unwrap();
    assert!(book.worksheet_formula("Results").unwrap().is_empty());
    let sheet = book.worksheet_range("Results").unwrap();
    let cell = |row, name: &str| {
        sheet[(row, sheet.headers().unwrap().iter().position(|other| other == name).unwrap())].clone()
    };
    assert_eq!(
        (cell(1, "id"), cell(1, "fb_adjusted_psi")),
        (Data::String("=1+1".into()), Data::Float(1058.0))
    );
    assert!(cell(2, "error").to_string().contains("not a known grade"));
}

/// LibreOffice saved these. Each has a cover, a merged title, a row of units, a formula and a merged cell.
#[test]
fn workbooks_that_a_spreadsheet_saved() {
    for book in saved("schedule") {
        assert_eq!(answers(&adjust(book, "")), clean());
    }
}

#[test]
fn a_merge_hides_no_input() {
    let merged = |first, last: (u32, u16), heading: &'static str| {
        let (top, left) = first;
        excel(|sheet| {
            sheet.write(2, 7, heading).unwrap().write(3, 7, 10).unwrap().write(5, 7, 20).unwrap();
            sheet.merge_range(top, left, last.0, last.1, "1", &Format::new()).unwrap();
        })
    };
    adjust(merged((3, 5), (3, 6), "Notes"), "").refuses("row 4, column G: wet: the cell is merged");
    assert_eq!(adjust(merged((3, 6), (3, 7), "Notes"), "").code, 0);
    adjust(merged((3, 1), (5, 1), "Dead (plf)"), "").refuses("several rows of loads");
    assert_eq!(adjust(merged((3, 1), (5, 1), "Shear (lb)"), "").code, 0);
}

#[test]
fn a_cell_that_shows_percent_is_read_as_it_shows() {
    let formatted = |share: f64, code: &'static str| {
        excel(|sheet| {
            sheet.write(2, 6, "MC").unwrap();
            sheet.write_with_format(3, 6, share, &Format::new().set_num_format(code)).unwrap();
        })
    };
    let cell = "<table:table-cell office:value-type=\"percentage\" office:value=\"0.25\"/></table:table-row>";
    let rows = row("species,grade,size,mc", "") + &row("SPF,2,2x4", "").replace("</table:table-row>", cell);
    for book in
        [formatted(0.25, "0%"), formatted(1.2, "0.0%"), formatted(25.0, "0\"%\""), open_document(&rows)]
    {
        assert_eq!(adjust(book, "").json()[0]["values"]["fv"]["factors"]["CM"], 0.97);
    }
    adjust(formatted(1.2, "0.0"), "").refuses("looks like a fraction");
}

/// A workbook that LibreOffice saved, in each of its three formats.
pub fn saved(name: &str) -> [Vec<u8>; 3] {
    ["xlsx", "xls", "ods"].map(|format| saved_file(&format!("{name}.{format}")))
}

fn saved_file(name: &str) -> Vec<u8> {
    std::fs::read(project().join("tests/cli/saved").join(name)).unwrap()
}

/// It has a sheet of criteria first and a hidden one last. The schedule starts in column B, under a title and
/// criteria. It has grouped headings, section titles, a comment, check marks, a live load merged over an old
/// value, formulas that give empty text, a total, a footnote and a stray cell.
#[test]
fn an_offices_own_schedule() {
    for book in saved("office") {
        let run = check(book, "");
        assert_plain(&run);
        assert!(
            run.err.contains("row 6 \"FLOOR\", row 9 \"Roof\", row 11 \"0\", row 12 \"Total\""),
            "{run:?}"
        );
    }
}

#[test]
fn exit_0_speaks_for_every_sheet_of_members() {
    for book in saved("two-floors") {
        let run = check(&book, "");
        assert_eq!((run.code, run.json().as_array().unwrap().len()), (1, 1), "{run:?}");
        assert!(
            run.err.contains("sheet \"Deck\" also has 1 member: 1 failed")
                && !run.err.contains("\"Values\" also")
        );
        assert_eq!([check(&book, "--sheet Upper").code, adjust(&book, "").code], [0, 0]);
    }
}

#[test]
fn an_error_names_its_sheet_and_cell() {
    for book in saved("merged") {
        let run = check(book, "");
        run.refuses("sheet \"Framing\": row 2, column F: span: the heading is merged over two columns");
        run.refuses("sheet \"Framing\": row 3, column L: incised: the cell is merged");
        run.refuses(
            "sheet \"Framing\": row 4, column H \"Dead (psf)\": dead: the cell's formula gives an error",
        );
    }
    check(saved_file("formula-no-result.xls"), "")
        .refuses("row 3, column H \"Live (psf)\": live: the cell's formula has no saved");
    let uncalculated = "<table:table-cell table:formula=\"of:=1\"/></table:table-row>";
    let rows =
        row("species,grade,size,wet", "") + &row("SPF,2,2x4", "").replace("</table:table-row>", uncalculated);
    adjust(open_document(&rows), "").refuses("no saved result");
}

#[test]
fn marks_and_percents_are_read_as_they_show() {
    for book in saved("formats") {
        let row = &adjust(book, "").json()[0];
        assert_eq!((&row["id"], &row["values"]["fv"]["factors"]["CM"]), (&"J-007".into(), &0.97.into()));
    }
}

#[test]
fn a_far_cell_costs_nothing() {
    assert_plain(&check(saved_file("stray-cell-other-sheet.ods"), ""));
    let far = excel(|sheet| _ = sheet.write(3, 16_383, "x").unwrap().write(1_000_000, 500, "y").unwrap());
    assert_eq!(answers(&adjust(far, "")), clean());
}

/// The format has 256 columns, and 65,536 rows of many more would fill the memory.
#[test]
fn a_cell_past_the_last_column_of_an_old_workbook_is_damage() {
    let with_cell_in = |column: u16| {
        let mut book = saved_file("formats.xls");
        // The last record of a text cell, of 10 bytes: its row and its column come first.
        let record = book.windows(4).rposition(|start| start == [0xFD, 0, 10, 0]).unwrap();
        book[record + 6..record + 8].copy_from_slice(&column.to_le_bytes());
        adjust(book, "")
    };
    assert!(!with_cell_in(255).err.contains("past the last column"));
    with_cell_in(256).refuses("a cell stands past the last column");
    with_cell_in(u16::MAX).refuses("a cell stands past the last column");
}

#[test]
fn a_password_is_named_as_the_cause() {
    let mut encrypted = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    encrypted.create_stream("EncryptedPackage").unwrap();
    adjust(encrypted.into_inner().into_inner(), "").refuses("protected by a password");
    adjust(zipped(&[("META-INF/manifest.xml", b"<manifest:encryption-data/>")]), "")
        .refuses("protected by a password");
}

fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// LibreOffice cannot save this format, so its records are written out, by their numbers in [MS-XLSB].
#[test]
fn a_binary_workbook() {
    let record = |kind: u8, body: &[u8]| {
        [&[kind, 1][..=usize::from(kind >= 0x80)], &[body.len() as u8], body].concat()
    };
    let text = |text: &str| -> Vec<u8> {
        (text.len() as u32)
            .to_le_bytes()
            .into_iter()
            .chain(text.encode_utf16().flat_map(u16::to_le_bytes))
            .collect()
    };
    let (sheet_name, end_of_names, end_of_book) = (0x9c, 0x90, 0x84);
    let (dimensions, start_of_rows, end_of_rows, end_of_sheet, new_row, text_cell) =
        (0x94, 0x91, 0x92, 0x82, 0, 6);
    let named = record(sheet_name, &[vec![0; 8], text("r"), text("A")].concat());
    let book = [named, record(end_of_names, &[]), record(end_of_book, &[])].concat();
    let mut sheet = [record(dimensions, &[0; 16]), record(start_of_rows, &[])].concat();
    for (row, cells) in (0..).zip(["id,species,grade,size,wet,lu", "Jo,SPF,2,2x10,x,4.5ft"]) {
        sheet.extend(record(new_row, &[&u32::to_le_bytes(row)[..], &[0; 13]].concat()));
        for (column, cell) in (0..).zip(cells.split(',')) {
            sheet.extend(record(text_cell, &[&u64::to_le_bytes(column)[..], &text(cell)].concat()));
        }
    }
    sheet.extend([record(end_of_rows, &[]), record(end_of_sheet, &[])].concat());
    let links = br#"<Relationships><Relationship Id="r" Target="worksheets/sheet1.bin"/></Relationships>"#;
    let file = zipped(&[
        ("xl/workbook.bin", &book),
        ("xl/_rels/workbook.bin.rels", links),
        ("xl/worksheets/sheet1.bin", &sheet),
    ]);
    assert_eq!(answers(&adjust(file, ""))[0][2], clean()[0][2]);
}
