//! Compiles the rows, names and stock sizes of glulam and composite lumber.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;

use serde::Deserialize;

use crate::Outcome;
use crate::base::names::normalize;
use crate::member::product::Product;
use crate::reference::product::row::ProductEntry;

pub fn rows(entries: &[ProductEntry]) -> Outcome<String> {
    let mut code = String::from("static PRODUCTS: &[ProductEntry] = &[\n");
    for entry in entries {
        let mut literal = format!("{:?}", entry.row);
        let enums =
            [("product", "Product"), ("make", "Make"), ("status", "Status"), ("ft_basis", "TensionBasis")];
        for (field, kind) in enums {
            literal = literal.replace(&format!("{field}: "), &format!("{field}: {kind}::"));
        }
        write!(code, "ProductEntry {{ row: {literal}")?;
        let ProductEntry { row: _, grade, wood, maker, report, unconfirmed, note, warning, widths, depths } =
            entry;
        let fields = ["grade", "wood", "maker", "report", "unconfirmed", "note", "warning"];
        for (field, text) in fields.iter().zip([grade, wood, maker, report, unconfirmed, note, warning]) {
            write!(code, ", {field}: Cow::Borrowed({text:?})")?;
        }
        writeln!(code, ", widths: Cow::Borrowed(&{widths:?}), depths: Cow::Borrowed(&{depths:?}) }},")?;
    }
    Ok(code + "];\n")
}

/// The other ways in which drawings write a grade.
fn spellings(entry: &ProductEntry) -> Vec<String> {
    let (grade, wood, product) = (&*entry.grade, &*entry.wood, entry.row.product.name());
    if let Some(number) = grade.strip_prefix("Combination ") {
        let words = ["Combination", "Comb", "Combo"].into_iter();
        let forms = |word| {
            [format!("{word} {number}"), format!("{word} No. {number}"), format!("{word} {number} {wood}")]
        };
        words.flat_map(forms).collect()
    } else if entry.row.product == Product::Glulam {
        // `24F-V5 DF/HF` is also `24F-V5 DF`.
        grade.rsplit_once('/').map(|(outer, _)| outer.to_owned()).into_iter().collect()
    } else {
        let (brand, class) = grade.split_once(' ').unwrap_or((grade, ""));
        let (e, fb) = class.split_once(' ').unwrap_or((class, ""));
        vec![
            format!("{class} {brand}"),
            format!("{brand} {product} {class}"),
            format!("{brand} {fb} {e}"),
            format!("{fb} {e} {brand}"),
        ]
    }
}

/// Each grade, and each symbol that several combinations share, such as `24F-V4`.
pub fn names(entries: &[ProductEntry]) -> Outcome<String> {
    let mut names: Vec<&str> = entries.iter().map(|entry| &*entry.grade).collect();
    let (mut keys, mut symbols) = (BTreeMap::new(), BTreeMap::<&str, Vec<usize>>::new());
    for (index, entry) in entries.iter().enumerate() {
        for spelling in spellings(entry).into_iter().chain([entry.grade.to_string()]) {
            if keys.insert(normalize(&spelling), index).is_some_and(|other| other != index) {
                return Err(format!("{spelling} reads the same as another product").into());
            }
        }
        if let Some(symbol) = entry.grade.strip_suffix(&format!(" {}", entry.wood)) {
            symbols.entry(symbol).or_default().push(index);
        }
    }
    for (symbol, rows) in symbols {
        keys.entry(normalize(symbol)).or_insert_with(|| match rows[..] {
            [only] => only,
            _ => {
                names.push(symbol);
                names.len() - 1
            }
        });
    }
    let mut map = phf_codegen::Map::new();
    for (key, index) in keys {
        map.entry(key, u8::try_from(index)?.to_string());
    }
    let map = map.build();
    Ok(format!(
        "static PRODUCT_NAMES: &[&str] = &{names:?};\nstatic BY_PRODUCT_KEY: phf::Map<&str, u8> = {map};\n"
    ))
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StockSizes {
    western: Vec<Laminated>,
    southern_pine: Vec<Laminated>,
    i_joist_compatible: Grid,
    lvl: Grid,
    psl: Grid,
    lsl: Grid,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Laminated {
    width: f64,
    depths: [f64; 2],
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Grid {
    widths: Vec<f64>,
    depths: Vec<f64>,
}

fn in_laminations(rows: &[Laminated], thickness: f64) -> Outcome<Vec<Grid>> {
    let grid = |row: &Laminated| {
        let [least, most] = row.depths.map(|depth| depth / thickness);
        if least.fract() != 0.0 || most.fract() != 0.0 {
            return Err(format!("stock-sizes.toml: {:?} are not multiples of {thickness}", row.depths).into());
        }
        let depths = (least as u32..=most as u32).map(|count| f64::from(count) * thickness).collect();
        Ok(Grid { widths: vec![row.width], depths })
    };
    rows.iter().map(grid).collect()
}

pub fn stock_sizes() -> Outcome<String> {
    let file: StockSizes = toml::from_str(&fs::read_to_string("tables/support/stock-sizes.toml")?)?;
    let mut code = String::new();
    for (name, grids) in [
        ("WESTERN", in_laminations(&file.western, 1.5)?),
        ("SOUTHERN_PINE", in_laminations(&file.southern_pine, 1.375)?),
        ("I_JOIST_COMPATIBLE", vec![file.i_joist_compatible]),
        ("LVL", vec![file.lvl]),
        ("PSL", vec![file.psl]),
        ("LSL", vec![file.lsl]),
    ] {
        write!(code, "static {name}: &[Grid] = &[")?;
        for Grid { widths, depths } in grids {
            write!(code, "Grid {{ widths: &{widths:?}, depths: &{depths:?} }},")?;
        }
        writeln!(code, "];")?;
    }
    Ok(code)
}
