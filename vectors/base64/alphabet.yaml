# Every digit in every place. This folder's families serve all of RFC 4648's encodings and their profiles:
# a name such as `group` or `digit` takes its value from the end of each spec's spec.yaml.

also: [base64url, base32, base32hex, base16, base64url-nopad, base64-mime, base64-whatwg]
vectors:
- id: base64/both/digit-in-place
  clause: alphabet
  note: Each digit in each place of a group of zeros.
  each:
    place: {use: place}
    digit: {use: digit}
  data-hex: {number: digit, times: weight, bytes: size}
  text: {put: {use: digit}, over: {repeat: {use: zero}, times: width}, at: at}

- id: base64/both/digit-in-each-lane
  clause: alphabet
  note: A run of one digit is neither padding nor a repeat count, and it puts the digit in each lane of a block.
  each:
    digit: {use: digit}
  data-hex: {repeat: {number: digit, times: ones, bytes: size}, times: 48}
  text: {wrap: {cycle: {use: digit}, times: 48, bytes: width}, at: line-length}

- id: base64/both/digit-pairs
  clause: alphabet
  note: Every pair of digits, since fast codecs look two up at a time.
  each:
    first: {use: digit}
  data-hex: {join: {number: first, times: radix, plus: second, bytes: size}, each: second, over: {use: alphabet}}
  text:
    wrap: {join: [{use: zeros-before-pair}, {use: first}, {use: second}], each: second, over: {use: alphabet}}
    at: line-length
