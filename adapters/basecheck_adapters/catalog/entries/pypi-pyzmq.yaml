name: pypi-pyzmq
version: 27.3.0
language: Python
homepage: https://github.com/zeromq/pyzmq
quick: true
install:
  from: pypi
  package: pyzmq
  provides: zmq
specs:
  z85:
    encode: zmq.utils.z85:encode
    decode: zmq.utils.z85:decode
