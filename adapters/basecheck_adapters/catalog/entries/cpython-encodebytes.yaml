name: cpython-encodebytes
version: 3.11.0
language: Python
homepage: https://github.com/python/cpython
install:
  from: cpython
  package: base64
  shim: cpython
specs:
  base64-mime:
    encode: base64:encodebytes
    decode: base64:decodebytes
    encode-chunks: cpython:encode_file
    decode-chunks: cpython:decode_file
    call: encodebytes, decodebytes; encode and decode on files
reproducer:
  imports: import base64
  encode: base64.encodebytes({input})
  decode: base64.decodebytes({input})
  decode-chunks: |
    import io
    base64.decode(io.BytesIO({bytes}), output := io.BytesIO())
    output.getvalue()
