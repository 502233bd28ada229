name: pypi-codext
version: 1.16.5
language: Python
homepage: https://github.com/dhondta/python-codext
install:
  from: pypi
  package: codext
specs:
  z85:
    encode: pypi_codext:z85.encode
    decode: pypi_codext:z85.decode
    encode-chunks: pypi_codext:z85.encode_chunks
    call: codext.encode(data, "z85"), codext.decode(text, "z85"), its incremental encoder
  base45:
    encode: pypi_codext:base45.encode
    decode: pypi_codext:base45.decode
    encode-chunks: pypi_codext:base45.encode_chunks
    call: codext.encode(data, "base45"), codext.decode(text, "base45"), its incremental encoder
  base45-draft04:
    encode: pypi_codext:base45.encode
    decode: pypi_codext:base45.decode
    encode-chunks: pypi_codext:base45.encode_chunks
    call: codext.encode(data, "base45"), codext.decode(text, "base45"), its incremental encoder
  base85-xml:
    encode: pypi_codext:base85_xml.encode
    decode: pypi_codext:base85_xml.decode
    call: codext.encode(data, "base85-xml"), codext.decode(text, "base85-xml")
unclaimed:
  base45: Its manual cites draft 04 of Base45, not RFC 9285.
  base85-xml: Its manual cites draft 00 of Base85 for XML, and these are the rules of draft 02.
reproducer:
  imports: import codext
  encode: codext.encode({input}, {codec})
  decode: codext.decode({input}, {codec})
  encode-chunks: |
    import codecs
    encoder = codecs.getincrementalencoder({codec})()
    b"".join([*map(encoder.encode, {pieces}), encoder.encode(b"", final=True)])
  specs:
    z85: '"z85"'
    base45: '"base45"'
    base45-draft04: '"base45"'
    base85-xml: '"base85-xml"'
