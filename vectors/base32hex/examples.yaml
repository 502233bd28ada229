# The examples that the text prints.

- id: base32hex/both/examples
  clause: groups
  origin: spec
  section: "10"
  note: The RFC's test vectors.
  each:
    row:
      rows:
        empty: {data: "", digits: "", pads: 0}
        f: {data: "f", digits: "CO", pads: 6}
        fo: {data: "fo", digits: "CPNG", pads: 4}
        foo: {data: "foo", digits: "CPNMU", pads: 3}
        foob: {data: "foob", digits: "CPNMUOG", pads: 1}
        fooba: {data: "fooba", digits: "CPNMUOJ1", pads: 0}
        foobar: {data: "foobar", digits: "CPNMUOJ1E8", pads: 6}
  data: {use: data}
  text: [{use: digits}, {repeat: {use: pad}, times: pads}]
