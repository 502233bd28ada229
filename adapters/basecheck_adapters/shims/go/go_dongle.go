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

func main() {
	serve(versionOf("github.com/dromara/dongle"), operations{"encode": encode, "decode": decode})
}
