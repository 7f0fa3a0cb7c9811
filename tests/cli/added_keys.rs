//! A column that passed through in the first release never makes its file an error, although its heading
//! may now name a key.

use latewood::Key;

use crate::support::{Folder, Run};

/// A joist that passes if its top edge is braced, with each of the `cells` under `heading`.
fn check(heading: &str, cells: &[&str], flags: &str) -> Run {
    let rows: String = cells.iter().map(|cell| format!("DFL,No.2,2x10,\"{cell}\"\n")).collect();
    let line = format!("check --file - --format json --span 14ft --spacing 16in --live 40psf {flags}");
    Folder::new().feed(&line, format!("Species,Grade,Size,\"{heading}\"\n{rows}").as_bytes())
}

fn added() -> impl Iterator<Item = &'static Key> {
    let promises = include_str!("saved/0.1.0/promises.txt");
    Key::all().iter().filter(|key| !promises.contains(&format!("\nkey {}\n", key.name())))
}

#[test]
fn no_text_under_an_added_key_is_an_error() {
    let cells = ["see S-2", "", "-", "7", "0", "yes", "4:12", "1 hr", "2in", "top", "SPF", "stud", "-1e400"];
    assert!(added().any(|key| key.name() == "preset"));
    for key in added().filter(|key| !was_refused(key.name())) {
        for heading in [key.name().to_owned(), key.name().replace('_', " ").to_uppercase()] {
            let run = check(&heading, &cells, "--unbraced-length 0");
            assert!(run.code < 2, "{heading}: {}", run.err);
            let first = &run.json()[0];
            assert_eq!(first["columns"][&heading], "see S-2");
            assert!(first["warnings"].to_string().contains(&heading), "{first}");
        }
    }
}

/// Whether release 0.1.0 refused a key's name as a heading, since it looked like a key of that release.
fn was_refused(key: &str) -> bool {
    ["notch_", "roof_", "wind_", "fire_", "plate_species"].iter().any(|start| key.starts_with(start))
}

#[test]
fn a_cell_under_an_added_key_is_read_where_it_can_be() {
    let results = check("Preset", &["floor-joist", "Type B", ""], "").json();
    let of_each = |fact: fn(&serde_json::Value) -> bool| [0, 1, 2].map(|row| fact(&results[row]));
    assert_eq!(of_each(|result| result["pass"] == true), [true, false, false]);
    assert_eq!(of_each(|result| result["warnings"].to_string().contains("Preset")), [false, true, false]);

    let kept = check("Preset", &["floor-joist"], "--keep Preset").json();
    assert!(kept[0]["pass"] == false && !kept[0]["warnings"].to_string().contains("Preset"));
}

#[test]
fn an_added_key_has_no_look_alikes() {
    for heading in
        ["Presets", "Prest", "Pre", "Preset (ft)", "Preset (old)", "Plate", "Eccentricity", "Slope"]
    {
        let run = check(heading, &["3"], "--unbraced-length 0");
        assert_eq!((run.code, &run.json()[0]["columns"][heading]), (0, &"3".into()), "{heading}");
    }
}

#[test]
fn a_post_that_is_too_slender_does_not_lose_its_preset() {
    // le/d is 192/3.5 = 54.9.
    let file = "Species,Grade,Size,Preset,Span (ft)\nDF,2,4x4,post,16\n";
    let run = Folder::new().feed("adjust --file - --format json", file.as_bytes());
    assert_eq!((run.code, &run.json()[0]["error"]["code"]), (2, &"too-slender".into()));
}
