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
	slices     sliceInterface
}

// The functions for a caller's own buffers. Ascii85 has no size function for decoding, and so none of these.
type sliceInterface interface {
	EncodedLen(int) int
	DecodedLen(int) int
	Decode(dst, src []byte) (int, error)
}

type hexSlices struct{}

func (hexSlices) EncodedLen(size int) int             { return hex.EncodedLen(size) }
func (hexSlices) DecodedLen(size int) int             { return hex.DecodedLen(size) }
func (hexSlices) Decode(dst, src []byte) (int, error) { return hex.Decode(dst, src) }

// The size functions have no way to refuse a size, and no buffer is as long as 2^57 bytes.
func ofBuffer(function func(int) int) func(request) ([]byte, error) {
	return func(asked request) ([]byte, error) {
		if int64(asked.length)>>57 > 0 {
			return nil, skip("no buffer can be so long")
		}
		return asked.size(function(asked.length))
	}
}

func ofBase64(encoding *base64.Encoding) codec {
	return codec{
		encoding.EncodeToString,
		encoding.DecodeString,
		func(sink io.Writer) io.WriteCloser { return base64.NewEncoder(encoding, sink) },
		func(source io.Reader) io.Reader { return base64.NewDecoder(encoding, source) },
		encoding,
	}
}

func ofBase32(encoding *base32.Encoding) codec {
	return codec{
		encoding.EncodeToString,
		encoding.DecodeString,
		func(sink io.Writer) io.WriteCloser { return base32.NewEncoder(encoding, sink) },
		func(source io.Reader) io.Reader { return base32.NewDecoder(encoding, source) },
		encoding,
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
func decodeAscii85(asked request) ([]byte, error) {
	return asked.into(4*len(asked.input), func(dst []byte) (int, error) {
		size, _, err := ascii85.Decode(dst, asked.input, true) // its manual says that this takes the whole text
		return size, err
	})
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
	"base16":                 {hex.EncodeToString, hex.DecodeString, newHexEncoder, hex.NewDecoder, hexSlices{}},
	"ascii85-bare":           {encodeAscii85, nil, ascii85.NewEncoder, ascii85.NewDecoder, nil},
}

func main() {
	chosen := codecs[strings.Join(os.Args[1:], " ")]
	offered := operations{
		"encode":        func(asked request) ([]byte, error) { return []byte(chosen.encode(asked.input)), nil },
		"decode":        func(asked request) ([]byte, error) { return chosen.decode(string(asked.input)) },
		"encode-chunks": func(asked request) ([]byte, error) { return asked.writeAll(chosen.newEncoder) },
		"decode-chunks": func(asked request) ([]byte, error) { return asked.readAll(chosen.newDecoder(asked.reader())) },
	}
	if slices := chosen.slices; slices != nil {
		offered["encode-size"], offered["decode-size"] = ofBuffer(slices.EncodedLen), ofBuffer(slices.DecodedLen)
		offered["decode-into"] = func(asked request) ([]byte, error) {
			size := slices.DecodedLen(len(asked.input))
			return asked.into(size, func(dst []byte) (int, error) { return slices.Decode(dst, asked.input) })
		}
	} else {
		offered["decode"] = decodeAscii85
	}
	serve(strings.TrimPrefix(strings.Fields(runtime.Version())[0], "go"), offered)
}
