// The basecheck stream protocol, version 1.

package main

import (
	"bufio"
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"sort"
	"strconv"
	"strings"
)

type request struct {
	input  []byte
	length int      // the option of encode-padded
	pieces [][]byte // for encode-chunks and decode-chunks: the input again, in pieces
	room   int      // the size of the buffer to read their output with
}

// reader gives at most one piece to each Read. The last of several pieces comes together with io.EOF.
func (asked request) reader() io.Reader {
	return &pieceReader{append([][]byte{}, asked.pieces...), len(asked.pieces) > 1}
}

type pieceReader struct {
	pieces   [][]byte
	earlyEOF bool
}

func (source *pieceReader) Read(buffer []byte) (int, error) {
	if len(source.pieces) == 0 {
		return 0, io.EOF
	}
	count := copy(buffer, source.pieces[0])
	if source.pieces[0] = source.pieces[0][count:]; len(source.pieces[0]) == 0 {
		source.pieces = source.pieces[1:]
	}
	if len(source.pieces) == 0 && source.earlyEOF {
		return count, io.EOF
	}
	return count, nil
}

// readAll reads a library's Reader to its end, or until no result could be so long.
func (asked request) readAll(source io.Reader) (output []byte, err error) {
	buffer := make([]byte, asked.room)
	for count := 0; err == nil && len(output) <= 16384+32*len(asked.input); {
		count, err = source.Read(buffer)
		output = append(output, buffer[:count]...)
	}
	if err == io.EOF {
		err = nil
	}
	return output, err
}

// writeAll writes each piece to a library's Writer, closes it, and returns what it wrote.
func (asked request) writeAll(wrap func(io.Writer) io.WriteCloser) ([]byte, error) {
	var output bytes.Buffer
	sink := wrap(&output)
	for _, piece := range asked.pieces {
		buffer := append(make([]byte, 0, len(piece)), piece...)
		count, err := sink.Write(buffer)
		if err != nil {
			return nil, err
		}
		if count != len(piece) || !bytes.Equal(buffer, piece) {
			panic(fmt.Sprintf("Write changed its %d bytes, or returned %d with no error", len(piece), count))
		}
		copy(buffer, filler(len(buffer))) // a caller reuses its buffer
	}
	err := sink.Close()
	return output.Bytes(), err
}

func filler(size int) []byte { return bytes.Repeat([]byte{'~'}, size) }

// An operation's error is a rejection, unless it is a skip. Its panic is a crash.
type operations map[string]func(request) ([]byte, error)

// skip says that the operation is missing or the input cannot be given to it.
type skip string

func (why skip) Error() string { return string(why) }

// versionOf gives the version of a module that is built into this program, or "".
func versionOf(module string) string {
	if build, ok := debug.ReadBuildInfo(); ok {
		for _, dependency := range build.Deps {
			if dependency.Path == module {
				return strings.TrimPrefix(dependency.Version, "v")
			}
		}
	}
	return ""
}

// serve answers requests until they end.
func serve(version string, offered operations) {
	// Standard output carries the protocol, so whatever the library prints goes to standard error.
	replies := os.Stdout
	os.Stdout = os.Stderr
	if version != "" {
		version = " version=" + version
	}
	var names []string
	for name := range offered {
		names = append(names, name)
	}
	sort.Strings(names)
	fmt.Fprintf(replies, "basecheck 1%s ways=spare-capacity operations=%s\n", version, strings.Join(names, ","))

	requests := bufio.NewScanner(os.Stdin)
	requests.Buffer(nil, 1<<30)
	for requests.Scan() {
		if words := strings.Fields(requests.Text()); len(words) >= 4 {
			fmt.Fprintln(replies, words[0], handle(words[2], offered[words[2]], words[3], words[4:]))
		}
	}
}

// handle calls the operation with a slice of a buffer, and checks that the whole buffer is left alone.
func handle(name string, call func(request) ([]byte, error), written string, pairs []string) string {
	input, _ := hex.DecodeString(strings.TrimPrefix(written, "-"))
	options := map[string]string{}
	for _, pair := range pairs {
		key, value, _ := strings.Cut(pair, "=")
		options[key] = value
	}
	number := func(text string) int {
		value, _ := strconv.Atoi(text)
		return value
	}
	spare := filler(number(options["margin"]))
	buffer := append(append(make([]byte, 0, len(input)+len(spare)), input...), spare...)
	asked := request{input: buffer[:len(input)], length: number(options["length"]), room: number(options["room"])}
	if sizes, found := options["pieces"]; found {
		rest := asked.input
		for _, text := range strings.Split(sizes, ",") {
			size := number(text)
			asked.pieces, rest = append(asked.pieces, rest[:size:size]), rest[size:]
		}
	}
	reply := answer(name, call, asked)
	switch {
	case !bytes.Equal(buffer[:len(input)], input):
		return "crash memory: changes its input"
	case !bytes.Equal(buffer[len(input):], spare):
		return "crash memory: writes past the end of its input: it may append to the caller's slice"
	}
	return reply
}

// By operation: its last result, which a later call should leave alone, and a copy.
var lastResults, lastCopies = map[string][]byte{}, map[string]string{}

func answer(name string, call func(request) ([]byte, error), asked request) (reply string) {
	if call == nil {
		return "skip the operation is not offered"
	}
	defer func() {
		if cause := recover(); cause != nil {
			reply = "crash panicked: " + oneLine(cause)
		}
	}()
	value, err := call(asked)
	switch {
	case errors.As(err, new(skip)):
		return "skip " + oneLine(err)
	case err != nil:
		return "reject " + oneLine(err)
	case len(value) == 0:
		return "ok -"
	}
	reply = "ok " + hex.EncodeToString(value)
	if string(lastResults[name]) != lastCopies[name] {
		reply += " reused=yes"
	}
	lastResults[name], lastCopies[name] = value, string(value)
	return reply
}

func oneLine(value any) string {
	return strings.Join(strings.Fields(fmt.Sprintf("%.300s", fmt.Sprint(value))), " ")
}
