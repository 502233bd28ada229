name: maven-bcprov
version: 1.87
language: Java
homepage: https://github.com/bcgit/bc-java
install:
  from: maven
  package: org.bouncycastle:bcprov-jdk18on
specs:
  base64:
    stream: java -cp .:lib/* BasecheckShim base64
    call: Base64.encode, decode
  base32:
    stream: java -cp .:lib/* BasecheckShim base32
    call: Base32.encode, decode
  base16:
    stream: java -cp .:lib/* BasecheckShim base16
    call: Hex.encode, decode
promises:
  base64:
    ignore: "\t\n\r "
    rejects: no
    source: the Javadoc of Base64.decode and Base64Encoder.decode
    summary: Its manual says that whitespace is ignored.
  base32:
    ignore: "\t\n\r "
    rejects: no
    source: the Javadoc of Base32.decode and Base32Encoder.decode
    summary: Its manual says that whitespace is ignored.
  base16:
    ignore: "\t\n\r "
    rejects: no
    source: the Javadoc of Hex.decode and HexEncoder.decode
    summary: Its manual says that whitespace is ignored.
reproducer:
  imports: import org.bouncycastle.util.encoders.{codec};
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({input})'
  specs:
    base64: Base64
    base32: Base32
    base16: Hex
