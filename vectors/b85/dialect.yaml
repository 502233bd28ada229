id: b85
of: ascii85-bare
title: Base85 of Python and Mercurial
summary: Ascii85's groups in the alphabet of RFC 1924. Git's patches add a length to each line, which this leaves out.
source: Python's and Mercurial's b85, as seen in code; no text defines it
url: https://docs.python.org/3/library/base64.html#base64.b85encode

alphabet: "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~"
ignore: ""
zero-group: no
