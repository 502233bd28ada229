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
    call: Base64.getEncoder(), getDecoder()
  base64url:
    stream: java -cp . BasecheckShim base64url
    call: Base64.getUrlEncoder(), getUrlDecoder()
  base64url-nopad:
    stream: java -cp . BasecheckShim base64url-nopad
    call: Base64.getUrlEncoder().withoutPadding(), getUrlDecoder()
  base64-mime:
    stream: java -cp . BasecheckShim base64-mime
    call: Base64.getMimeEncoder(), getMimeDecoder()
reproducer:
  imports: import java.util.Base64;
  encode: '{codec}Encoder().encode({bytes})'
  decode: '{codec}Decoder().decode({input})'
  specs:
    base64: Base64.get
    base64url: Base64.getUrl
    base64url-nopad:
      codec: Base64.getUrl
      encode: Base64.getUrlEncoder().withoutPadding().encode({bytes})
    base64-mime: Base64.getMime
