id: base64-protojson
of: base64
title: Base64 in Protobuf's JSON
summary: A bytes field is written as padded Base64, and read in either alphabet, with its pads or without.
source: Protobuf's JSON mapping
url: https://protobuf.dev/programming-guides/json/

read-padding: optional
aliases: {"-": "+", "_": "/"}
open: [line-break, mixed-aliases]
