name: java-base64
version: 17.0.15
language: Java
homepage: https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/Base64.html
install:
  from: jdk
  package: java.util.Base64
specs:
  base64:
    stream: java -cp . BasecheckShim base64
  base64url:
    stream: java -cp . BasecheckShim base64url
  base64url-nopad:
    stream: java -cp . BasecheckShim base64url-nopad
  base64-mime:
    stream: java -cp . BasecheckShim base64-mime
