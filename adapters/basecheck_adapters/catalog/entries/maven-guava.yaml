name: maven-guava
version: 31.1-jre
language: Java
homepage: https://github.com/google/guava
install:
  from: maven
  package: com.google.guava:guava
specs:
  base64:
    stream: java -cp .:lib/* BasecheckShim base64
    call: BaseEncoding.base64()
  base64url:
    stream: java -cp .:lib/* BasecheckShim base64url
    call: BaseEncoding.base64Url()
  base32:
    stream: java -cp .:lib/* BasecheckShim base32
    call: BaseEncoding.base32()
  base32hex:
    stream: java -cp .:lib/* BasecheckShim base32hex
    call: BaseEncoding.base32Hex()
  base16:
    stream: java -cp .:lib/* BasecheckShim base16
    call: BaseEncoding.base16()
reproducer:
  imports: import com.google.common.io.BaseEncoding;
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({string})'
  decode-chunks: readAll({codec}.decodingStream(new InputStreamReader({reader}, "ISO-8859-1")))
  specs:
    base64: BaseEncoding.base64()
    base64url: BaseEncoding.base64Url()
    base32: BaseEncoding.base32()
    base32hex: BaseEncoding.base32Hex()
    base16: BaseEncoding.base16()
