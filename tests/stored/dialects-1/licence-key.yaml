format-version: 1
id: licence-key
of: base32
title: Licence keys
summary: Every key of a dialect of Base32.
source: a manual
url: https://example.org/keys
alphabet: 0123456789ABCDEFGHJKMNPQRSTVWXYZ
pad: "."
write-padding: no
read-padding: optional
fold-case: yes
aliases: {O: "0", I: "1"}
ignore: "- "
foreign: reject
wrap: 4
line-ending: "-"
readings: {spare-bits: reject}
open: [mixed-aliases]
