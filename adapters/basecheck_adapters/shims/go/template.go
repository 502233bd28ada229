// Connects your @SPEC@ codec to basecheck. An error is a rejection; a panic is a crash.

package main

// EDIT: import library "example.com/your/module"

func encode(asked request) ([]byte, error) {
	// EDIT: return []byte(library.EncodeToString(asked.input)), nil
	return nil, skip("setup: encode in shim.go does not call your library yet")
}

func decode(asked request) ([]byte, error) {
	// EDIT: return library.DecodeString(string(asked.input))
	return nil, skip("setup: decode in shim.go does not call your library yet")
}

// For a Reader or a Writer, add "decode-chunks" or "encode-chunks", with functions that do this:
//
//	return asked.readAll(library.NewDecoder(asked.reader()))
//	return asked.writeAll(library.NewEncoder)
//
// For a function that writes to a slice, add "decode-into" or "encode-into", and for a size function,
// "decode-size" or "encode-size":
//
//	return asked.into(library.DecodedLen(len(asked.input)), func(dst []byte) (int, error) {
//		return library.Decode(dst, asked.input)
//	})
//	return asked.size(library.DecodedLen(asked.length))
func main() {
	serve("", operations{"encode": encode, "decode": decode})
}
