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
  base45:
    encode: pypi_codext:base45.encode
    decode: pypi_codext:base45.decode
    encode-chunks: pypi_codext:base45.encode_chunks
  base45-draft04:
    encode: pypi_codext:base45.encode
    decode: pypi_codext:base45.decode
    encode-chunks: pypi_codext:base45.encode_chunks
  base85-xml:
    encode: pypi_codext:base85_xml.encode
    decode: pypi_codext:base85_xml.decode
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
