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
    call: Base64.getEncoder().wrap, getDecoder().wrap
  base64url:
    stream: java -cp . BasecheckShim base64url streams
    call: Base64.getUrlEncoder().wrap, getUrlDecoder().wrap
  base64url-nopad:
    stream: java -cp . BasecheckShim base64url-nopad streams
    call: Base64.getUrlEncoder().withoutPadding().wrap, getUrlDecoder().wrap
  base64-mime:
    stream: java -cp . BasecheckShim base64-mime streams
    call: Base64.getMimeEncoder().wrap, getMimeDecoder().wrap
departures:
  base64/foreign-character/ends-at-padding: Its manual says that the padding is taken as the end of the data.
  base64url/foreign-character/ends-at-padding: Its manual says that the padding is taken as the end of the data.
reproducer:
  imports: import java.util.Base64;
  encode-chunks: writeAll({pieces}, {codec}Encoder()::wrap)
  decode-chunks: readAll({codec}Decoder().wrap({reader}))
  specs:
    base64: Base64.get
    base64url: Base64.getUrl
    base64url-nopad:
      codec: Base64.getUrl
      encode-chunks: writeAll({pieces}, Base64.getUrlEncoder().withoutPadding()::wrap)
    base64-mime: Base64.getMime
