# The examples that the text prints.

- id: base16/both/examples
  clause: groups
  origin: spec
  section: "10"
  note: The RFC's test vectors.
  each:
    row:
      rows:
        empty: {data: "", digits: ""}
        f: {data: "f", digits: "66"}
        fo: {data: "fo", digits: "666F"}
        foo: {data: "foo", digits: "666F6F"}
        foob: {data: "foob", digits: "666F6F62"}
        fooba: {data: "fooba", digits: "666F6F6261"}
        foobar: {data: "foobar", digits: "666F6F626172"}
  data: {use: data}
  text: {use: digits}
