package main

import (
	"fmt"
	"os"

	"github.com/segmentio/asm/base64"
	"github.com/segmentio/asm/cpu"
	"github.com/segmentio/asm/cpu/x86"
)

var encodings = map[string]*base64.Encoding{"base64": base64.StdEncoding, "base64url": base64.URLEncoding}

// Its size functions only call those of encoding/base64, so they are not offered again.
func main() {
	// Without AVX2 it hands all the work to encoding/base64, which has an entry of its own.
	if !cpu.X86.Has(x86.AVX2) {
		fmt.Println("basecheck error this processor lacks AVX2")
		return
	}
	encoding := encodings[os.Args[1]]
	serve(versionOf("github.com/segmentio/asm"), operations{
		"encode": func(asked request) ([]byte, error) {
			size := encoding.EncodedLen(len(asked.input))
			return asked.into(size, func(dst []byte) (int, error) {
				encoding.Encode(dst, asked.input)
				return size, nil
			})
		},
		"decode": func(asked request) ([]byte, error) {
			size := encoding.DecodedLen(len(asked.input))
			return asked.into(size, func(dst []byte) (int, error) { return encoding.Decode(dst, asked.input) })
		},
	})
}
