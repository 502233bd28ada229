package main

import (
	"encoding/ascii85"
	"encoding/base32"
	"encoding/base64"
	"encoding/hex"
	"io"
	"os"
	"runtime"
	"strings"
)

type codec struct {
	encode     func([]byte) string
	decode     func(string) ([]byte, error)
	newEncoder func(io.Writer) io.WriteCloser
	newDecoder func(io.Reader) io.Reader
}

func ofBase64(encoding *base64.Encoding) codec {
	return codec{
		encoding.EncodeToString,
		encoding.DecodeString,
		func(sink io.Writer) io.WriteCloser { return base64.NewEncoder(encoding, sink) },
		func(source io.Reader) io.Reader { return base64.NewDecoder(encoding, source) },
	}
}

func ofBase32(encoding *base32.Encoding) codec {
	return codec{
		encoding.EncodeToString,
		encoding.DecodeString,
		func(sink io.Writer) io.WriteCloser { return base32.NewEncoder(encoding, sink) },
		func(source io.Reader) io.Reader { return base32.NewDecoder(encoding, source) },
	}
}

// The hex encoder holds nothing back, so it has no Close.
type withoutClose struct{ io.Writer }

func (withoutClose) Close() error { return nil }

func newHexEncoder(sink io.Writer) io.WriteCloser { return withoutClose{hex.NewEncoder(sink)} }

func encodeAscii85(data []byte) string {
	text := make([]byte, ascii85.MaxEncodedLen(len(data)))
	return string(text[:ascii85.Encode(text, data)])
}

// There is no size function for decoding. One character can stand for four bytes.
func decodeAscii85(text string) ([]byte, error) {
	data := make([]byte, 4*len(text))
	size, _, err := ascii85.Decode(data, []byte(text), true)
	return data[:size], err
}

var codecs = map[string]codec{
	"base64":                 ofBase64(base64.StdEncoding),
	"base64-nopad":           ofBase64(base64.RawStdEncoding),
	"base64url":              ofBase64(base64.URLEncoding),
	"base64url-nopad":        ofBase64(base64.RawURLEncoding),
	"base64 strict":          ofBase64(base64.StdEncoding.Strict()),
	"base64url strict":       ofBase64(base64.URLEncoding.Strict()),
	"base64url-nopad strict": ofBase64(base64.RawURLEncoding.Strict()),
	"base32":                 ofBase32(base32.StdEncoding),
	"base32hex":              ofBase32(base32.HexEncoding),
	"base32-nopad":           ofBase32(base32.StdEncoding.WithPadding(base32.NoPadding)),
	"base32hex-nopad":        ofBase32(base32.HexEncoding.WithPadding(base32.NoPadding)),
	"base16":                 {hex.EncodeToString, hex.DecodeString, newHexEncoder, hex.NewDecoder},
	"ascii85-bare":           {encodeAscii85, decodeAscii85, ascii85.NewEncoder, ascii85.NewDecoder},
}

func main() {
	chosen := codecs[strings.Join(os.Args[1:], " ")]
	serve(strings.TrimPrefix(strings.Fields(runtime.Version())[0], "go"), operations{
		"encode":        func(asked request) ([]byte, error) { return []byte(chosen.encode(asked.input)), nil },
		"decode":        func(asked request) ([]byte, error) { return chosen.decode(string(asked.input)) },
		"encode-chunks": func(asked request) ([]byte, error) { return asked.writeAll(chosen.newEncoder) },
		"decode-chunks": func(asked request) ([]byte, error) { return asked.readAll(chosen.newDecoder(asked.reader())) },
	})
}
