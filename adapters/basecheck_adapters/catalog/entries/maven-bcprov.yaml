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
  base32:
    stream: java -cp .:lib/* BasecheckShim base32
  base16:
    stream: java -cp .:lib/* BasecheckShim base16
departures:
  base64/line-break: Its manual says that whitespace is ignored.
  base64/whitespace: Its manual says that whitespace is ignored.
  base32/line-break: Its manual says that whitespace is ignored.
  base32/whitespace: Its manual says that whitespace is ignored.
  base16/line-break: Its manual says that whitespace is ignored.
  base16/whitespace: Its manual says that whitespace is ignored.
reproducer:
  imports: import org.bouncycastle.util.encoders.{codec};
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({input})'
  specs:
    base64: Base64
    base32: Base32
    base16: Hex
