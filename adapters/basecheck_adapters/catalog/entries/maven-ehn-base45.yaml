name: maven-ehn-base45
version: 0.0.3
language: Java
homepage: https://github.com/ehn-dcc-development/base45-java
install:
  from: maven
  package: io.github.ehn-digital-green-development:base45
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
  imports: import nl.minvws.encoding.Base45;
  encode: Base45.getEncoder().encode({bytes})
  decode: Base45.getDecoder().decode({input})
