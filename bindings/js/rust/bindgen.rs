//! Writes the JavaScript that goes with a WebAssembly file: `bindgen FILE FOLDER`.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, file, folder]: [String; 3] =
        std::env::args().collect::<Vec<_>>().try_into().map_err(|_| "give a file and a folder")?;
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    bindgen.input_path(file).out_name("engine").web(true)?.typescript(true).remove_name_section(true);
    Ok(bindgen.generate(folder)?)
}
