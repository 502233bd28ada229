package main

import "github.com/dromara/dongle/coding/base45"

func encode(asked request) ([]byte, error) {
	encoder := base45.NewStdEncoder()
	text := encoder.Encode(asked.input)
	return text, encoder.Error
}

func decode(asked request) ([]byte, error) {
	return base45.NewStdDecoder().Decode(asked.input)
}

func encodeChunks(asked request) ([]byte, error) {
	return asked.writeAll(base45.NewStreamEncoder)
}

func decodeChunks(asked request) ([]byte, error) {
	return asked.readAll(base45.NewStreamDecoder(asked.reader()))
}

func main() {
	serve(versionOf("github.com/dromara/dongle"), operations{
		"encode": encode, "decode": decode, "encode-chunks": encodeChunks, "decode-chunks": decodeChunks,
	})
}
