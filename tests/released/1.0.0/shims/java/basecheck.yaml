format-version: 1
name: java
specs:
  base45:
    stream: java -cp 'basecheck_shim:basecheck_shim/lib/*:target/classes:build/classes/java/main' BasecheckShim
