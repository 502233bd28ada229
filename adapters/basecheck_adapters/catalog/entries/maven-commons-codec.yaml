name: maven-commons-codec
version: 1.23.0
language: Java
homepage: https://github.com/apache/commons-codec
install:
  from: maven
  package: commons-codec:commons-codec
specs:
  base45:
    stream: java -cp .:lib/* BasecheckShim
    call: new Base45(), Base45OutputStream, Base45InputStream
  base45-draft04:
    stream: java -cp .:lib/* BasecheckShim
    call: new Base45(), Base45OutputStream, Base45InputStream
