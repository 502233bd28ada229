name: java-base64-streams
version: 17.0.15
language: Java
homepage: https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/Base64.html
install:
  from: jdk
  package: java.util.Base64
  shim: java-base64
specs:
  base64:
    stream: java -cp . BasecheckShim base64 streams
  base64url:
    stream: java -cp . BasecheckShim base64url streams
  base64url-nopad:
    stream: java -cp . BasecheckShim base64url-nopad streams
  base64-mime:
    stream: java -cp . BasecheckShim base64-mime streams
reproducer:
  imports: import java.util.Base64;
  decode-chunks: readAll({codec}Decoder().wrap({reader}))
  specs:
    base64: Base64.get
    base64url: Base64.getUrl
    base64url-nopad: Base64.getUrl
    base64-mime: Base64.getMime
