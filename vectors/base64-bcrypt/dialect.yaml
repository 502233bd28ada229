id: base64-bcrypt
of: base64
title: Base64 for bcrypt
summary: The salt and the digest in a bcrypt hash. It is not the encoding of crypt(3), which packs its bits lowest first.
source: OpenBSD's bcrypt, as seen in code; no text defines it

alphabet: ./ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789
write-padding: no
read-padding: forbidden
