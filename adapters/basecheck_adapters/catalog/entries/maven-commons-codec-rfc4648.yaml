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
