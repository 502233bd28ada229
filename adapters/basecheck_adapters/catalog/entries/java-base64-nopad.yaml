name: java-base64-nopad
version: 17.0.15
language: Java
homepage: https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/Base64.html
install:
  from: jdk
  package: java.util.Base64
  shim: java-base64
specs:
  base64-nopad:
    stream: java -cp . BasecheckShim base64-nopad
    call: Base64.getEncoder().withoutPadding(), getDecoder()
reproducer:
  imports: import java.util.Base64;
  encode: Base64.getEncoder().withoutPadding().encode({bytes})
  decode: Base64.getDecoder().decode({input})
