# A tag such as v0.2.0 gives a draft release with the binaries, the wheels, the npm package and the calculator.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  version:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - name: The tag is the version
        run: grep -Fx "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml

  native:
    needs: version
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, target: x86_64-pc-windows-msvc }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-latest, target: x86_64-apple-darwin, cross: true }
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-musl, wheel: x86_64-unknown-linux-gnu }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-musl, wheel: aarch64-unknown-linux-gnu }
    runs-on: ${{ matrix.os }}
    env:
      TARGET: ${{ matrix.target }}
      # So that the program needs no Visual C++ runtime.
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Build the binary
        run: |
          rustup target add "$TARGET"
          cargo install --locked --path . --target "$TARGET" --root installed
          name="latewood-$GITHUB_REF_NAME-$TARGET"
          mkdir dist "$name"
          cp -R installed/bin/* README.md CHANGELOG.md LICENSE-* docs examples "$name"
          if [ "$RUNNER_OS" = Windows ]; then 7z a "dist/$name.zip" "$name"; else tar czf "dist/$name.tar.gz" "$name"; fi
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.wheel || matrix.target }}
          manylinux: auto
          args: --release --locked --strip --out dist --manifest-path bindings/python/Cargo.toml
      - name: Run both
        if: ${{ !matrix.cross }}
        run: |
          installed/bin/latewood check --file examples/house.csv
          python -m pip install --no-index --find-links dist latewood
          latewood check --file examples/house.csv
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: dist

  web:
    needs: version
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Build the npm package and the calculator
        working-directory: bindings/js
        run: |
          rustup target add wasm32-unknown-unknown
          mkdir ../../dist
          npm ci
          npm run build
          npm pack --pack-destination ../../dist
          cd site && zip -r "../../../dist/latewood-$GITHUB_REF_NAME-calculator.zip" .
      - uses: actions/upload-artifact@v4
        with:
          name: web
          path: dist

  draft:
    needs: [native, web]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - name: Draft the release, with the changelog's first section as its notes
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          awk '/^## / { sections++ } sections == 1' CHANGELOG.md > notes.md
          (cd dist && sha256sum -- * > ../SHA256SUMS)
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --notes-file notes.md dist/* SHA256SUMS
