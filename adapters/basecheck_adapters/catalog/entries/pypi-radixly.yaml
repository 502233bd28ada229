name: pypi-radixly
version: 1.1.0
language: Python
homepage: https://github.com/rayakame/radixly
quick: true
install:
  from: pypi
  package: radixly
specs:
  z85:
    encode: radixly.z85:encode
    decode: radixly.z85:decode
    text-type: str
departures:
  z85/data-length/partial-groups: Its manual says that a short last group takes one character more than its bytes.
  z85/text-length/decode-accepts-invalid: Its manual says that a last group may have two to four characters.
