name: maven-guava
version: 31.1-jre
language: Java
homepage: https://github.com/google/guava
install:
  from: maven
  package: com.google.guava:guava
specs:
  base64:
    stream: java -cp .:lib/* BasecheckShim base64
  base64url:
    stream: java -cp .:lib/* BasecheckShim base64url
  base32:
    stream: java -cp .:lib/* BasecheckShim base32
  base32hex:
    stream: java -cp .:lib/* BasecheckShim base32hex
  base16:
    stream: java -cp .:lib/* BasecheckShim base16
