name: coreutils-basenc-rfc4648
version: 9.1
language: C
homepage: https://www.gnu.org/software/coreutils/
install:
  from: program
  package: GNU coreutils
  provides: basenc
specs:
  base64url:
    encode-cmd: basenc --base64url -w0
    decode-cmd: basenc --base64url -d
  base32hex:
    encode-cmd: basenc --base32hex -w0
    decode-cmd: basenc --base32hex -d
  base16:
    encode-cmd: basenc --base16 -w0
    decode-cmd: basenc --base16 -d
promises:
  base64url:
    ignore: "\n"
    rejects: no
    source: the manual of basenc
    summary: Its manual says that the input may have newlines.
  base32hex:
    ignore: "\n"
    rejects: no
    source: the manual of basenc
    summary: Its manual says that the input may have newlines.
  base16:
    ignore: "\n"
    rejects: no
    source: the manual of basenc
    summary: Its manual says that the input may have newlines.
