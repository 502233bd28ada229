name: maven-commons-codec-rfc4648
version: 1.23.0
language: Java
homepage: https://github.com/apache/commons-codec
install:
  from: maven
  package: commons-codec:commons-codec
specs:
  base64-mime:
    stream: java -cp .:lib/* BasecheckShim base64-mime
  base64url-nopad:
    stream: java -cp .:lib/* BasecheckShim base64url-nopad
  base32:
    stream: java -cp .:lib/* BasecheckShim base32
  base32hex:
    stream: java -cp .:lib/* BasecheckShim base32hex
  base16:
    stream: java -cp .:lib/* BasecheckShim base16
departures:
  base64-mime/foreign-character: Its manual says that decoding takes the URL-safe alphabet too.
  base64url-nopad/sibling-alphabet: Its manual says that decoding takes both alphabets.
  base64url-nopad/line-break: Its manual says that every character outside the alphabet is ignored.
  base64url-nopad/whitespace: Its manual says that every character outside the alphabet is ignored.
  base64url-nopad/foreign-character: Its manual says that every character outside the alphabet is ignored.
  base64url-nopad/impossible-length: Its manual says that by default bits that fill no byte are discarded.
  base32/line-break: Its manual says that every character outside the alphabet is ignored.
  base32/whitespace: Its manual says that every character outside the alphabet is ignored.
  base32/foreign-character: Its manual says that every character outside the alphabet is ignored.
  base32/sibling-alphabet: Its manual says that every character outside the alphabet is ignored.
  base32hex/line-break: Its manual says that every character outside the alphabet is ignored.
  base32hex/whitespace: Its manual says that every character outside the alphabet is ignored.
  base32hex/foreign-character: Its manual says that every character outside the alphabet is ignored.
  base32hex/sibling-alphabet: Its manual says that every character outside the alphabet is ignored.
reproducer:
  imports: |
    import org.apache.commons.codec.CodecPolicy;
    import org.apache.commons.codec.binary.*;
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({input})'
  specs:
    base64-mime:
      codec: new Base64(76, new byte[] {13, 10}, false, CodecPolicy.LENIENT)
      decode-chunks: readAll(new Base64InputStream({reader}, false, 76, new byte[] {13, 10}, CodecPolicy.LENIENT))
    base64url-nopad: new Base64(0, null, true, CodecPolicy.LENIENT)
    base32:
      codec: new Base32(0, null, false, (byte) '=', CodecPolicy.LENIENT)
      decode-chunks: readAll(new Base32InputStream({reader}, false, 0, null, CodecPolicy.LENIENT))
    base32hex: new Base32(0, null, true, (byte) '=', CodecPolicy.LENIENT)
    base16:
      codec: new Base16(false, CodecPolicy.LENIENT)
      decode-chunks: readAll(new Base16InputStream({reader}, false, false, CodecPolicy.LENIENT))
