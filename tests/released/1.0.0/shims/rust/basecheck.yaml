format-version: 1
name: rust
specs:
  base45:
    stream: cargo run --quiet --release --manifest-path basecheck_shim/Cargo.toml
