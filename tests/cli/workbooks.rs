//! Workbooks, in and out.

use std::io::{Cursor, Write};

use calamine::{Data, Reader, Xlsx};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};

use crate::files::{adjust, answers, clean};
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
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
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
    adjust(&book, "--sheet Roof").refuses("It has \"Cover\" and \"Framing\"");
    adjust(&book[..book.len() / 2], "").refuses("cannot be read as a workbook");
}

#[test]
fn cells_that_are_no_input() {
    let date = ExcelDateTime::from_ymd(2024, 4, 6).unwrap();
    let dated = excel(|sheet| {
        _ = sheet.write_with_format(3, 5, &date, &Format::new().set_num_format("m-d")).unwrap()
    });
    adjust(dated, "")
        .refuses("row 4, column F \"Lu (ft)\": unbraced_length: the spreadsheet stored it as a date");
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
    for name in ["schedule.xls", "schedule.xlsx", "schedule.ods"] {
        let book = std::fs::read(project().join("tests/cli/saved").join(name)).unwrap();
        assert_eq!(answers(&adjust(book, "")), clean(), "{name}");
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
    adjust(merged((3, 5), (3, 6), "Notes"), "").refuses("row 4, column G: wet: its cell is merged");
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
