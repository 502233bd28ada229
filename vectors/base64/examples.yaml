# The examples that the text prints.

- id: base64/both/examples
  clause: groups
  origin: spec
  section: "10"
  note: The RFC's test vectors.
  also: [base64url, base64url-nopad, base64-mime, base64-whatwg]
  each:
    row:
      rows:
        empty: {data: "", digits: "", pads: 0}
        f: {data: "f", digits: "Zg", pads: 2}
        fo: {data: "fo", digits: "Zm8", pads: 1}
        foo: {data: "foo", digits: "Zm9v", pads: 0}
        foob: {data: "foob", digits: "Zm9vYg", pads: 2}
        fooba: {data: "fooba", digits: "Zm9vYmE", pads: 1}
        foobar: {data: "foobar", digits: "Zm9vYmFy", pads: 0}
  data: {use: data}
  text: [{use: digits}, {repeat: {use: pad}, times: pads}]

- id: base64/both/examples-worked
  clause: groups
  origin: spec
  section: "9"
  note: The examples that the RFC works through bit by bit.
  also: [base64-mime, base64-whatwg]
  each:
    row:
      rows:
        6-bytes: {data: "14fb9c03d97e", text: "FPucA9l+"}
        5-bytes: {data: "14fb9c03d9", text: "FPucA9k="}
        4-bytes: {data: "14fb9c03", text: "FPucAw=="}
  data-hex: {use: data}
  text: {use: text}
