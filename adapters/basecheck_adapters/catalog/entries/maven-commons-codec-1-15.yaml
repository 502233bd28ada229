name: maven-commons-codec-1-15
version: 1.15
language: Java
homepage: https://github.com/apache/commons-codec
install:
  from: maven
  package: commons-codec:commons-codec
  shim: maven-commons-codec-rfc4648
specs:
  base64-mime:
    stream: java -cp .:lib/* BasecheckShim base64-mime
    call: new Base64(76, CRLF, false, CodecPolicy.LENIENT)
  base64url-nopad:
    stream: java -cp .:lib/* BasecheckShim base64url-nopad
    call: new Base64(0, CRLF, true, CodecPolicy.LENIENT)
  base32:
    stream: java -cp .:lib/* BasecheckShim base32
    call: new Base32(0, CRLF, false, (byte) '=', CodecPolicy.LENIENT)
  base32hex:
    stream: java -cp .:lib/* BasecheckShim base32hex
    call: new Base32(0, CRLF, true, (byte) '=', CodecPolicy.LENIENT)
  base16:
    stream: java -cp .:lib/* BasecheckShim base16
    call: new Base16(false, CodecPolicy.LENIENT)
promises:
  base64-mime:
    aliases: {"-": "+", "_": "/"}
    foreign: ignore
    rejects: no
    source: the Javadoc of Base64
    summary: Its manual says that decoding takes both alphabets.
  base64url-nopad:
    aliases: {"+": "-", "/": "_"}
    foreign: ignore
    rejects: no
    source: the Javadoc of Base64, and that of its package-private decode
    summary: Its manual says that decoding takes both alphabets, and its source that other characters are ignored.
  base32:
    foreign: ignore
    readings: {impossible-length: drop}
    rejects: no
    source: the Javadoc of BaseNCodec on lenient decoding, and that of Base32's package-private decode
    summary: Its manual says that bits which fill no byte are discarded, and its source that characters outside the alphabet are ignored.
  base32hex:
    foreign: ignore
    readings: {impossible-length: drop}
    rejects: no
    source: the Javadoc of BaseNCodec on lenient decoding, and that of Base32's package-private decode
    summary: Its manual says that bits which fill no byte are discarded, and its source that characters outside the alphabet are ignored.
departures:
  base64url-nopad/foreign-character/ignore: Its source says that every character outside the alphabet is ignored.
  base64url-nopad/sibling-alphabet/also-alphabet-of-base64: Its manual says that decoding takes both alphabets.
  base64url-nopad/impossible-length/drop: Its manual says that by default bits that fill no byte are discarded.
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
