name: maven-digg-dgc
version: 1.0.2
language: Java
homepage: https://github.com/diggsweden/dgc-java
install:
  from: maven
  package: se.digg.dgc:dgc-create-validate
specs:
  base45:
    stream: java -cp .:lib/* BasecheckShim
    call: Base45.getEncoder(), getDecoder()
  base45-draft04:
    stream: java -cp .:lib/* BasecheckShim
    call: Base45.getEncoder(), getDecoder()
unclaimed:
  base45: Its manual cites the Internet-Draft, not RFC 9285.
reproducer:
  imports: import se.digg.dgc.encoding.Base45;
  encode: Base45.getEncoder().encode({bytes})
  decode: Base45.getDecoder().decode({input})
