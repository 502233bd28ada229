// The JSON form of a BytesValue is that of a bytes field: one string.

package main

import (
	"encoding/json"
	"unicode/utf8"

	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/types/known/wrapperspb"
)

func encode(asked request) ([]byte, error) {
	document, err := protojson.Marshal(wrapperspb.Bytes(asked.input))
	if err != nil {
		return nil, err
	}
	var text string
	if err := json.Unmarshal(document, &text); err != nil {
		panic("the output is no JSON string: " + err.Error())
	}
	return []byte(text), nil
}

func decode(asked request) ([]byte, error) {
	if !utf8.Valid(asked.input) {
		return nil, skip("invalid UTF-8 cannot be put in a JSON string")
	}
	document, _ := json.Marshal(string(asked.input)) // never fails for a string
	var message wrapperspb.BytesValue
	err := protojson.Unmarshal(document, &message)
	return message.GetValue(), err
}

func main() {
	serve(versionOf("google.golang.org/protobuf"), operations{"encode": encode, "decode": decode})
}
