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
    call: ByteString.base64, decodeBase64
  base64url:
    stream: java -cp .:lib/* BasecheckShim base64url
    call: ByteString.base64Url, decodeBase64
  base16:
    stream: java -cp .:lib/* BasecheckShim base16
    call: ByteString.hex, decodeHex
promises:
  base64-mime:
    id: base64-mime-unwrapped
    of: base64
    ignore: "\t\n\r "
    rejects: no
    source: the Javadoc of ByteString.base64, which cites RFC 2045 but promises one long line
    summary: Its manual says that its output is not broken into lines.
unclaimed:
  base64url: Its manual claims URL-safe Base64 only for the encoder, and one decoder serves both alphabets.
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
