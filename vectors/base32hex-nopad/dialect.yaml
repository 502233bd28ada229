id: base32hex-nopad
of: base32hex
title: Base32hex without padding
summary: The hashed names of DNSSEC. NSEC3 takes either case and other users do not, so case is open.
source: RFC 5155, section 3.3, as seen in quotations
url: https://www.rfc-editor.org/rfc/rfc5155#section-3.3

write-padding: no
read-padding: forbidden
