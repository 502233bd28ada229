name: maven-commons-codec-strict
version: 1.23.0
language: Java
homepage: https://github.com/apache/commons-codec
install:
  from: maven
  package: commons-codec:commons-codec
  shim: maven-commons-codec-rfc4648
specs:
  base64:
    stream: java -cp .:lib/* BasecheckShim base64 STRICT
  base64url-nopad:
    stream: java -cp .:lib/* BasecheckShim base64url-nopad STRICT
  base32:
    stream: java -cp .:lib/* BasecheckShim base32 STRICT
  base32hex:
    stream: java -cp .:lib/* BasecheckShim base32hex STRICT
  base16:
    stream: java -cp .:lib/* BasecheckShim base16 STRICT
