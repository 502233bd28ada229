// Base16 in two alphabets. The variable FAULT plants one fault.
package main

import (
	"bytes"
	"errors"
	"math"
	"os"
)

var (
	fault = os.Getenv("FAULT")
	table = make([]byte, 16)
	lost  [][]byte
)

func digitsFor(asked request) []byte {
	digits := []byte("KLMNOPQRSTUVWXYZ")
	if asked.spec == "base16" {
		digits = []byte("0123456789ABCDEF")
	}
	if fault == "TABLE" {
		return table[:copy(table, digits)]
	}
	return digits
}

func encode(asked request) ([]byte, error) {
	digits, size := digitsFor(asked), 2*len(asked.input)
	if fault == "INEXACT" && size > 40 {
		size += 2
	}
	return asked.intoExact(size, func(text []byte) (int, error) {
		for at, each := range asked.input {
			text[2*at], text[2*at+1] = digits[each>>4], digits[each&15]
		}
		return 2 * len(asked.input), nil
	})
}

func decode(asked request) ([]byte, error) {
	digits, size := digitsFor(asked), len(asked.input)/2
	if fault == "LEAK" {
		lost = append(lost, make([]byte, 40))
	}
	if len(asked.input)%2 == 1 {
		return nil, errors.New("length")
	}
	return asked.into(size+4, func(data []byte) (int, error) {
		if fault == "SPARE" && len(data) == size {
			return max(0, size-1), nil
		}
		_ = data[size] // with no spare room, this panics
		for at := 0; at < size; at++ {
			high, low := bytes.IndexByte(digits, asked.input[2*at]), bytes.IndexByte(digits, asked.input[2*at+1])
			if high < 0 || low < 0 {
				return 0, errors.New("character")
			}
			data[at] = byte(high<<4 | low)
		}
		if fault == "BEYOND" {
			data[size] = 0
		}
		if fault == "HUGE" {
			return size % (1 << 20), nil
		}
		return size, nil
	})
}

func encodeSize(asked request) ([]byte, error) {
	if fault == "WRAP" {
		return asked.size(int(uint32(2 * asked.length)))
	}
	if asked.length > math.MaxInt/2 {
		return nil, errors.New("too long")
	}
	return asked.size(2 * asked.length)
}

func main() {
	serve("", operations{"encode": encode, "decode": decode, "encode-size": encodeSize})
}
