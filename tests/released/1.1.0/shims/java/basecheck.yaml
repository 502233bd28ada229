format-version: 1
name: library
build: javac -d basecheck_shim -cp 'basecheck_shim:basecheck_shim/lib/*:target/classes:build/classes/java/main' -sourcepath basecheck_shim:src/main/java:src:. -Xprefer:source basecheck_shim/BasecheckProtocol.java basecheck_shim/BasecheckShim.java
specs:
  base45:
    stream: java -cp 'basecheck_shim:basecheck_shim/lib/*:target/classes:build/classes/java/main' BasecheckShim
