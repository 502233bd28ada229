name: coreutils-base64
version: 9.1
language: C
homepage: https://www.gnu.org/software/coreutils/
install:
  from: program
  package: GNU coreutils
  provides: base64
specs:
  base64:
    encode-cmd: base64 -w0
    decode-cmd: base64 -d
    call: base64 -w0, base64 -d
promises:
  base64:
    ignore: "\n"
    rejects: no
    source: the manual of base64
    summary: Its manual says that the input may have newlines.
