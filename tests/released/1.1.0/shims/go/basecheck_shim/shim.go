// Connects your base45 codec to basecheck. An error is a rejection; a panic is a crash.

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
func main() {
	serve("", operations{"encode": encode, "decode": decode})
}
