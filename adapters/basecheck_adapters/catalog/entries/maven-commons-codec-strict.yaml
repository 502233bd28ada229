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
    call: new Base64(0, CRLF, false, CodecPolicy.STRICT)
  base64url-nopad:
    stream: java -cp .:lib/* BasecheckShim base64url-nopad STRICT
    call: new Base64(0, CRLF, true, CodecPolicy.STRICT)
  base32:
    stream: java -cp .:lib/* BasecheckShim base32 STRICT
    call: new Base32(0, CRLF, false, (byte) '=', CodecPolicy.STRICT)
  base32hex:
    stream: java -cp .:lib/* BasecheckShim base32hex STRICT
    call: new Base32(0, CRLF, true, (byte) '=', CodecPolicy.STRICT)
  base16:
    stream: java -cp .:lib/* BasecheckShim base16 STRICT
    call: new Base16(false, CodecPolicy.STRICT)
reproducer:
  imports: |
    import org.apache.commons.codec.CodecPolicy;
    import org.apache.commons.codec.binary.*;
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({input})'
  specs:
    base64:
      codec: new Base64(0, new byte[] {13, 10}, false, CodecPolicy.STRICT)
      decode-chunks: readAll(new Base64InputStream({reader}, false, 0, new byte[] {13, 10}, CodecPolicy.STRICT))
    base64url-nopad: new Base64(0, null, true, CodecPolicy.STRICT)
    base32:
      codec: new Base32(0, null, false, (byte) '=', CodecPolicy.STRICT)
      decode-chunks: readAll(new Base32InputStream({reader}, false, 0, null, CodecPolicy.STRICT))
    base32hex: new Base32(0, null, true, (byte) '=', CodecPolicy.STRICT)
    base16:
      codec: new Base16(false, CodecPolicy.STRICT)
      decode-chunks: readAll(new Base16InputStream({reader}, false, false, CodecPolicy.STRICT))
