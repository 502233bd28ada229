# Data that has to be spelt out in this alphabet.

also: [base64url-nopad]
vectors:
- id: base64url/both/stringlike-data
  clause: groups
  note: Data that changes if it is handled as a string.
  each:
    row:
      rows:
        utf-8-two-byte: {data: "c3a9c3a9", digits: "w6nDqQ", pads: 2}
        utf-8-three-byte: {data: "e282ac", digits: "4oKs", pads: 0}
        utf-8-four-byte: {data: "f09f9880", digits: "8J-YgA", pads: 2}
        utf-8-decomposed: {data: "65cc81", digits: "ZcyB", pads: 0}
        utf-8-surrogate: {data: "eda080", digits: "7aCA", pads: 0}
        utf-8-overlong: {data: "c080", digits: "wIA", pads: 1}
        utf-8-mark: {data: "efbbbf61", digits: "77u_YQ", pads: 2}
        utf-16-mark: {data: "fffe6100", digits: "__5hAA", pads: 2}
        leading-space: {data: "2061", digits: "IGE", pads: 1}
        trailing-space: {data: "6120", digits: "YSA", pads: 1}
        leading-lf: {data: "0a61", digits: "CmE", pads: 1}
        trailing-lf: {data: "610a", digits: "YQo", pads: 1}
        inner-lf: {data: "610a62", digits: "YQpi", pads: 0}
        crlf: {data: "610d0a62", digits: "YQ0KYg", pads: 2}
        trailing-crlf: {data: "610d0a", digits: "YQ0K", pads: 0}
        control-z: {data: "611a62", digits: "YRpi", pads: 0}
        leading-nul: {data: "000061", digits: "AABh", pads: 0}
        inner-nul: {data: "610062", digits: "YQBi", pads: 0}
        trailing-nul: {data: "610000", digits: "YQAA", pads: 0}
        escapes: {data: "5c6e25735c783431", digits: "XG4lc1x4NDE", pads: 1}
        hex: {data: "30786666", digits: "MHhmZg", pads: 2}
        padding: {data: "613d3d", digits: "YT09", pads: 0}
        mixed-case: {data: "61426344", digits: "YUJjRA", pads: 2}
  data-hex: {use: data}
  text: [{use: digits}, {repeat: {use: pad}, times: pads}]

- id: base64url/both/lookalike
  clause: alphabet
  note: Valid texts that look like a number, a prefix or a word with a meaning of its own.
  each:
    row:
      rows:
        option: {data: "fbe000", text: "--AA"}
        minus-first: {data: "fb5d75", text: "-111"}
        underscores: {data: "fc003f", text: "_AA_"}
        ends-in-minus: {data: "00003e", text: "AAA-"}
        hex-prefix: {data: "d31d34", text: "0x00"}
        null: {data: "9ee965", text: "null"}
        number: {data: "d5ed74", text: "1e10"}
        digit-separator: {data: "d7fd34", text: "1_00"}
  data-hex: {use: data}
  text: {use: text}

- id: base64url/both/every-byte
  clause: groups
  note: Every byte stands in every place of a group.
  data-hex: {repeat: {ascending: 00-ff}, times: size}
  text:
    - "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8gISIjJCUmJygpKissLS4vMDEyMzQ1Njc4OTo7PD0-P0BBQkNERUZH"
    - "SElKS0xNTk9QUVJTVFVWV1hZWltcXV5fYGFiY2RlZmdoaWprbG1ub3BxcnN0dXZ3eHl6e3x9fn-AgYKDhIWGh4iJiouMjY6P"
    - "kJGSk5SVlpeYmZqbnJ2en6ChoqOkpaanqKmqq6ytrq-wsbKztLW2t7i5uru8vb6_wMHCw8TFxsfIycrLzM3Oz9DR0tPU1dbX"
    - "2Nna29zd3t_g4eLj5OXm5-jp6uvs7e7v8PHy8_T19vf4-fr7_P3-_wABAgMEBQYHCAkKCwwNDg8QERITFBUWFxgZGhscHR4f"
    - "ICEiIyQlJicoKSorLC0uLzAxMjM0NTY3ODk6Ozw9Pj9AQUJDREVGR0hJSktMTU5PUFFSU1RVVldYWVpbXF1eX2BhYmNkZWZn"
    - "aGlqa2xtbm9wcXJzdHV2d3h5ent8fX5_gIGCg4SFhoeIiYqLjI2Oj5CRkpOUlZaXmJmam5ydnp-goaKjpKWmp6ipqqusra6v"
    - "sLGys7S1tre4ubq7vL2-v8DBwsPExcbHyMnKy8zNzs_Q0dLT1NXW19jZ2tvc3d7f4OHi4-Tl5ufo6err7O3u7_Dx8vP09fb3"
    - "-Pn6-_z9_v8AAQIDBAUGBwgJCgsMDQ4PEBESExQVFhcYGRobHB0eHyAhIiMkJSYnKCkqKywtLi8wMTIzNDU2Nzg5Ojs8PT4_"
    - "QEFCQ0RFRkdISUpLTE1OT1BRUlNUVVZXWFlaW1xdXl9gYWJjZGVmZ2hpamtsbW5vcHFyc3R1dnd4eXp7fH1-f4CBgoOEhYaH"
    - "iImKi4yNjo-QkZKTlJWWl5iZmpucnZ6foKGio6SlpqeoqaqrrK2ur7CxsrO0tba3uLm6u7y9vr_AwcLDxMXGx8jJysvMzc7P"
    - "0NHS09TV1tfY2drb3N3e3-Dh4uPk5ebn6Onq6-zt7u_w8fLz9PX29_j5-vv8_f7_"

- id: base64url/both/noise
  clause: groups
  note: Groups with no pattern.
  data-hex:
    - "38b4e652e44da7f2370d9e260e27136550a4a3a6d07f5c0c332f8b1224083fd22b902f8911e81818f8c99d5d5d983195"
    - "7504d90e945de2e8f54ee781cc75f636d85099095aa300165a67036f9b540d6b8f0be21124179c3dd9f73817ce6e118d"
    - "264aad6cb6dd210faf94acd3cf92c190237cb11f5d108cf25930263938b370a1b5769fa0f1483f95a90d9df2f130d60f"
    - "cf04bd93f50ae69514da8c659ce2b10cccdaebf990d19838b0d7ec0b3e97818ecb96c4dbadbe172296d5234a42b24c6b"
    - "a4e6ed24ec636a8ac0a1271e5866279238aaf84e58056d8f2fa8edd094ba97ae8b15442ee2db611a91bfe39469733a92"
  text:
    - "OLTmUuRNp_I3DZ4mDicTZVCko6bQf1wMMy-LEiQIP9IrkC-JEegYGPjJnV1dmDGVdQTZDpRd4uj1TueBzHX2NthQmQlaowAW"
    - "WmcDb5tUDWuPC-IRJBecPdn3OBfObhGNJkqtbLbdIQ-vlKzTz5LBkCN8sR9dEIzyWTAmOTizcKG1dp-g8Ug_lakNnfLxMNYP"
    - "zwS9k_UK5pUU2oxlnOKxDMza6_mQ0Zg4sNfsCz6XgY7LlsTbrb4XIpbVI0pCskxrpObtJOxjaorAoSceWGYnkjiq-E5YBW2P"
    - "L6jt0JS6l66LFUQu4tthGpG_45RpczqS"
