format-version: 1
name: library
build: cargo build --release --manifest-path basecheck_shim/Cargo.toml
specs:
  base45:
    stream: cargo run --quiet --release --manifest-path basecheck_shim/Cargo.toml
