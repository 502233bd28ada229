name: maven-jeromq
version: 0.6.0
language: Java
homepage: https://github.com/zeromq/jeromq
install:
  from: maven
  package: org.zeromq:jeromq
specs:
  z85:
    stream: java -cp .:lib/* BasecheckShim
    call: zmq.util.Z85.encode, decode
reproducer:
  imports: import zmq.util.Z85;
  encode: Z85.encode({bytes}, {size})
  decode: Z85.decode({string})
