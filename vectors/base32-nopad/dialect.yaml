id: base32-nopad
of: base32
title: Base32 without padding
summary: The secrets of one-time passwords. Pads and lower case on input are open, since real secrets often have both.
source: the otpauth URI format, as seen in quotations
url: https://github.com/google/google-authenticator/wiki/Key-Uri-Format

write-padding: no
read-padding: open
