name: maven-okio
version: 1.17.6
language: Java
homepage: https://github.com/square/okio
install:
  from: maven
  package: com.squareup.okio:okio
specs:
  base64-mime:
    stream: java -cp .:lib/* BasecheckShim base64-mime
  base64url:
    stream: java -cp .:lib/* BasecheckShim base64url
  base16:
    stream: java -cp .:lib/* BasecheckShim base16
departures:
  base64-mime/line-length: Its manual says that it does not break its output into lines.
reproducer:
  imports: import okio.ByteString;
  encode: ByteString.of({bytes}).{codec}()
  decode: |
    ByteString data = ByteString.decodeBase64({string});
    data == null ? null : data.toByteArray()
  specs:
    base64-mime: base64
    base64url: base64Url
    base16:
      codec: hex
      decode: ByteString.decodeHex({string}).toByteArray()
