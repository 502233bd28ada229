# The examples that the text prints.

- id: base32/both/examples
  clause: groups
  origin: spec
  section: "10"
  note: The RFC's test vectors.
  each:
    row:
      rows:
        empty: {data: "", digits: "", pads: 0}
        f: {data: "f", digits: "MY", pads: 6}
        fo: {data: "fo", digits: "MZXQ", pads: 4}
        foo: {data: "foo", digits: "MZXW6", pads: 3}
        foob: {data: "foob", digits: "MZXW6YQ", pads: 1}
        fooba: {data: "fooba", digits: "MZXW6YTB", pads: 0}
        foobar: {data: "foobar", digits: "MZXW6YTBOI", pads: 6}
  data: {use: data}
  text: [{use: digits}, {repeat: {use: pad}, times: pads}]
