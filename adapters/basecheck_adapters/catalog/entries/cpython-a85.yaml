name: cpython-a85
version: 3.11.0
language: Python
homepage: https://github.com/python/cpython
quick: true
install:
  from: cpython
  package: base64
  shim: cpython
specs:
  ascii85:
    encode: cpython:encode_adobe
    decode: cpython:decode_adobe
    call: a85encode(adobe=True), a85decode(adobe=True)
  ascii85-bare:
    encode: base64:a85encode
    decode: base64:a85decode
promises:
  ascii85:
    ignore: " \t\n\r\v"
    rejects: no
    source: the manual's default for ignorechars
    summary: Its manual says that by default it ignores space, tab, LF, CR and VT.
departures:
  ascii85/ignored-characters/decode-rejects-valid: Its manual says that the text is framed, so nothing may follow its end mark.
reproducer:
  specs:
    ascii85:
      imports: import base64
      encode: base64.a85encode({input}, adobe=True)
      decode: base64.a85decode({input}, adobe=True)
