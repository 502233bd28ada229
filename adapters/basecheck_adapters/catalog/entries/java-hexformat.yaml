name: java-hexformat
version: 17.0.15
language: Java
homepage: https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/util/HexFormat.html
install:
  from: jdk
  package: java.util.HexFormat
specs:
  base16:
    stream: java -cp . BasecheckShim
    call: HexFormat.of().formatHex, parseHex
reproducer:
  imports: import java.util.HexFormat;
  encode: HexFormat.of().formatHex({bytes})
  decode: HexFormat.of().parseHex({string})
