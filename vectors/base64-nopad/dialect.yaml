id: base64-nopad
of: base64
title: Base64 without padding
summary: What password hashes and Matrix use. Pads on input are open, since the first forbid them and the second says to take them.
source: the PHC string format, and the appendices of the Matrix specification
url: https://spec.matrix.org/latest/appendices/#unpadded-base64

write-padding: no
read-padding: open
