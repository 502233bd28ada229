id: base32-crockford
of: base32
title: Crockford's Base32
summary: >-
  Crockford's digits, for bytes that are cut into groups from the first, with no check symbol. His text is about
  numbers, and a library that reads all the data as one number writes other texts.
source: Crockford's page, as seen in quotations, applied to bytes and not to one number
url: https://www.crockford.com/base32.html

alphabet: 0123456789ABCDEFGHJKMNPQRSTVWXYZ
write-padding: no
read-padding: forbidden
fold-case: yes
aliases: {I: "1", L: "1", O: "0"}
ignore: "-"
