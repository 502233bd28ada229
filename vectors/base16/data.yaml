# Data that has to be spelt out in this alphabet.

vectors:
- id: base16/both/stringlike-data
  clause: groups
  note: Data that changes if it is handled as a string.
  each:
    row:
      rows:
        utf-8-two-byte: {data: "c3a9c3a9", digits: "C3A9C3A9"}
        utf-8-three-byte: {data: "e282ac", digits: "E282AC"}
        utf-8-four-byte: {data: "f09f9880", digits: "F09F9880"}
        utf-8-decomposed: {data: "65cc81", digits: "65CC81"}
        utf-8-surrogate: {data: "eda080", digits: "EDA080"}
        utf-8-overlong: {data: "c080", digits: "C080"}
        utf-8-mark: {data: "efbbbf61", digits: "EFBBBF61"}
        utf-16-mark: {data: "fffe6100", digits: "FFFE6100"}
        leading-space: {data: "2061", digits: "2061"}
        trailing-space: {data: "6120", digits: "6120"}
        leading-lf: {data: "0a61", digits: "0A61"}
        trailing-lf: {data: "610a", digits: "610A"}
        inner-lf: {data: "610a62", digits: "610A62"}
        crlf: {data: "610d0a62", digits: "610D0A62"}
        trailing-crlf: {data: "610d0a", digits: "610D0A"}
        control-z: {data: "611a62", digits: "611A62"}
        leading-nul: {data: "000061", digits: "000061"}
        inner-nul: {data: "610062", digits: "610062"}
        trailing-nul: {data: "610000", digits: "610000"}
        escapes: {data: "5c6e25735c783431", digits: "5C6E25735C783431"}
        hex: {data: "30786666", digits: "30786666"}
        padding: {data: "613d3d", digits: "613D3D"}
        mixed-case: {data: "61426344", digits: "61426344"}
  data-hex: {use: data}
  text: {use: digits}

- id: base16/both/lookalike
  clause: alphabet
  note: Valid texts that look like a number, a prefix or a word with a meaning of its own.
  each:
    row:
      rows:
        number: {data: "1e10", text: "1E10"}
        binary-prefix: {data: "0b11", text: "0B11"}
        leading-zeros: {data: "000001", text: "000001"}
        pad-code: {data: "3d3d", text: "3D3D"}
  data-hex: {use: data}
  text: {use: text}

- id: base16/both/every-byte
  clause: groups
  note: Every byte stands in every place of a group.
  data-hex: {ascending: 00-ff}
  text:
    - "000102030405060708090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F202122232425262728292A2B2C2D2E2F"
    - "303132333435363738393A3B3C3D3E3F404142434445464748494A4B4C4D4E4F505152535455565758595A5B5C5D5E5F"
    - "606162636465666768696A6B6C6D6E6F707172737475767778797A7B7C7D7E7F808182838485868788898A8B8C8D8E8F"
    - "909192939495969798999A9B9C9D9E9FA0A1A2A3A4A5A6A7A8A9AAABACADAEAFB0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF"
    - "C0C1C2C3C4C5C6C7C8C9CACBCCCDCECFD0D1D2D3D4D5D6D7D8D9DADBDCDDDEDFE0E1E2E3E4E5E6E7E8E9EAEBECEDEEEF"
    - "F0F1F2F3F4F5F6F7F8F9FAFBFCFDFEFF"

- id: base16/both/noise
  clause: groups
  note: Groups with no pattern.
  data-hex:
    - "38b4e652e44da7f2370d9e260e27136550a4a3a6d07f5c0c332f8b1224083fd22b902f8911e81818f8c99d5d5d983195"
    - "7504d90e945de2e8f54ee781cc75f636d85099095aa300165a67036f9b540d6b8f0be21124179c3dd9f73817ce6e118d"
    - "264aad6cb6dd210faf94acd3cf92c190237cb11f5d108cf25930263938b370a1b5769fa0f1483f95a90d9df2f130d60f"
    - "cf04bd93f50ae69514da8c659ce2b10cccdaebf990d19838b0d7ec0b3e97818ecb96c4dbadbe172296d5234a42b24c6b"
    - "a4e6ed24ec636a8ac0a1271e5866279238aaf84e58056d8f2fa8edd094ba97ae8b15442ee2db611a91bfe39469733a92"
  text:
    - "38B4E652E44DA7F2370D9E260E27136550A4A3A6D07F5C0C332F8B1224083FD22B902F8911E81818F8C99D5D5D983195"
    - "7504D90E945DE2E8F54EE781CC75F636D85099095AA300165A67036F9B540D6B8F0BE21124179C3DD9F73817CE6E118D"
    - "264AAD6CB6DD210FAF94ACD3CF92C190237CB11F5D108CF25930263938B370A1B5769FA0F1483F95A90D9DF2F130D60F"
    - "CF04BD93F50AE69514DA8C659CE2B10CCCDAEBF990D19838B0D7EC0B3E97818ECB96C4DBADBE172296D5234A42B24C6B"
    - "A4E6ED24EC636A8AC0A1271E5866279238AAF84E58056D8F2FA8EDD094BA97AE8B15442EE2DB611A91BFE39469733A92"
