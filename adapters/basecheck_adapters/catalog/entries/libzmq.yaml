name: libzmq
version: 4.3.4
language: C
homepage: https://github.com/zeromq/libzmq
install:
  from: system-library
  package: libzmq5
  provides: zmq
specs:
  z85:
    stream: ./shim
    call: zmq_z85_encode, zmq_z85_decode
departures:
  z85/foreign-character/end-at-nul: Its manual says that the text is a C string, so a NUL ends it.
reproducer:
  imports: |
    char *zmq_z85_encode(char *, const unsigned char *, size_t);
    unsigned char *zmq_z85_decode(unsigned char *, const char *);
  encode: |
    char *text = zmq_z85_encode(malloc({size} * 5 / 4 + 1), {bytes}, {size});
    show(text, text ? strlen(text) : 0);
  decode: |
    size_t size = strlen({string}) * 4 / 5;
    show(zmq_z85_decode(malloc(size + 1), {string}), size);
