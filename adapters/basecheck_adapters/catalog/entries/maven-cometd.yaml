name: maven-cometd
version: 8.0.9
language: Java
homepage: https://github.com/cometd/cometd
install:
  from: maven
  package: org.cometd.java:cometd-java-common
specs:
  z85:
    stream: java -cp .:lib/* BasecheckShim
    call: Z85.encoder.encodeBytes, Z85.decoder.decodeBytes
reproducer:
  imports: import org.cometd.common.Z85;
  encode: Z85.encoder.encodeBytes({bytes})
  decode: Z85.decoder.decodeBytes({string})
