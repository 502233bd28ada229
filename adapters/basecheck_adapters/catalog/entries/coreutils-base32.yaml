name: coreutils-base32
version: 9.1
language: C
homepage: https://www.gnu.org/software/coreutils/
install:
  from: program
  package: GNU coreutils
  provides: base32
specs:
  base32:
    encode-cmd: base32 -w0
    decode-cmd: base32 -d
    call: base32 -w0, base32 -d
promises:
  base32:
    ignore: "\n"
    rejects: no
    source: the manual of base32
    summary: Its manual says that the input may have newlines.
