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
  ascii85-bare:
    encode: base64:a85encode
    decode: base64:a85decode
departures:
  ascii85/whitespace: Its manual says that by default it skips space, tab, LF, CR and VT.
  ascii85/foreign-character: Its manual says that by default it skips space, tab, LF, CR and VT.
reproducer:
  specs:
    ascii85:
      imports: import base64
      encode: base64.a85encode({input}, adobe=True)
      decode: base64.a85decode({input}, adobe=True)
