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
	"runtime"
	"runtime/debug"
	"sort"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
)

type request struct {
	input  []byte
	length int      // the option of encode-padded, or the size that a size function is asked about
	pieces [][]byte // for encode-chunks and decode-chunks: the input again, in pieces
	room   int      // the size of the buffer to read their output with
	spec   string   // its id, for a shim that serves several
	way    string
	seen   *destinationNotes
}

// What into has seen, for the reply.
type destinationNotes struct {
	used         bool
	pairs, fault string
}

// into calls a function that writes to a destination, and returns how much. Give it the library's own size.
func (asked request) into(size int, write func(dst []byte) (int, error)) ([]byte, error) {
	asked.seen.used = true
	if size < 0 || size > 16384+32*(len(asked.input)+asked.length) {
		asked.seen.fault = fmt.Sprintf("asks for an absurd buffer size: %d bytes", size)
		return nil, nil
	}
	dst := filler(size)[:size:size]
	count, err := write(dst)
	if err != nil {
		return nil, err
	}
	if beyond := len(bytes.TrimRight(dst[count:], "~")); beyond > 0 && asked.way == "watched-output" {
		asked.seen.pairs += fmt.Sprintf(" beyond=%d", beyond)
	}
	if count < size && asked.way == "result-size" {
		return asked.intoLess(dst[:count], write), nil
	}
	return dst[:count], nil
}

// intoLess offers only the room that the result needs. An error or a panic is an honest refusal.
func (request) intoLess(usual []byte, write func(dst []byte) (int, error)) (result []byte) {
	defer func() { _ = recover() }()
	result = usual
	dst := filler(len(usual))[:len(usual):len(usual)]
	if count, err := write(dst); err == nil {
		result = dst[:count]
	}
	return result
}

// intoExact is into, for a size that is meant to be exact.
func (asked request) intoExact(size int, write func(dst []byte) (int, error)) ([]byte, error) {
	value, err := asked.into(size, write)
	if len(value) != size {
		asked.seen.pairs += fmt.Sprintf(" promised=%d", size)
	}
	return value, err
}

// size is the answer of encode-size or decode-size: what the size function returns for asked.length.
func (request) size(size int) ([]byte, error) { return []byte(strconv.Itoa(size)), nil }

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
	abilities := "ways=spare-capacity,result-size,watched-output stress=memory,threads"
	fmt.Fprintf(replies, "basecheck 1%s %s operations=%s\n", version, abilities, strings.Join(names, ","))

	for requests := bufio.NewReaderSize(os.Stdin, 1<<16); ; {
		text, err := requests.ReadString('\n')
		if line, found := offered.parse(text); found {
			fmt.Fprintln(replies, line.id, line.reply(offered))
		}
		if err != nil {
			return
		}
	}
}

// One line of the protocol.
type protocolLine struct {
	id, spec, name string
	call           func(request) ([]byte, error)
	input          []byte
	options        map[string]string
}

func (offered operations) parse(text string) (protocolLine, bool) {
	words := strings.Fields(text)
	if len(words) < 4 {
		return protocolLine{}, false
	}
	input, _ := hex.DecodeString(strings.TrimPrefix(words[3], "-"))
	options := map[string]string{}
	for _, pair := range words[4:] {
		key, value, _ := strings.Cut(pair, "=")
		options[key] = value
	}
	return protocolLine{words[0], words[1], words[2], offered[words[2]], input, options}, true
}

func (line protocolLine) number(key string) int {
	value, _ := strconv.Atoi(line.options[key])
	return value
}

func (line protocolLine) reply(offered operations) string {
	if _, err := strconv.Atoi(line.options["length"]); errors.Is(err, strconv.ErrRange) {
		return "skip the size does not fit in an int"
	}
	if line.name == "memory" {
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC() // a sync.Pool lasts for two
		runtime.ReadMemStats(&stats)
		return fmt.Sprintf("ok %x", fmt.Sprint(stats.HeapAlloc+stats.StackInuse))
	}
	if line.number("times") > 0 {
		return line.amongThreads(offered)
	}
	reply, value := line.handle()
	if len(value) > 0 && string(lastResults[line.name]) != lastCopies[line.name] {
		reply += " reused=yes"
	}
	if len(value) > 0 {
		lastResults[line.name], lastCopies[line.name] = value, string(value)
	}
	return reply
}

// By operation: its last result, which a later call should leave alone, and a copy.
var lastResults, lastCopies = map[string][]byte{}, map[string]string{}

// amongThreads returns the first reply that is not the one that the call gives alone, or else the last.
func (line protocolLine) amongThreads(offered operations) (reply string) {
	var stop int32
	var neighbours sync.WaitGroup
	beside := strings.Split(line.options["beside"], ",")
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1 + len(beside)))
	for _, written := range beside {
		text, _ := hex.DecodeString(written)
		if other, found := offered.parse(string(text)); found {
			neighbours.Add(1)
			go func() {
				defer neighbours.Done()
				for atomic.LoadInt32(&stop) == 0 {
					other.handle()
				}
			}()
		}
	}
	alone := "reject "
	if value, found := line.options["alone"]; found {
		alone = "ok " + value + " "
	}
	for left := line.number("times"); left > 0; left-- {
		if reply, _ = line.handle(); !strings.HasPrefix(reply+" ", alone) {
			break
		}
	}
	atomic.StoreInt32(&stop, 1)
	neighbours.Wait()
	return reply
}

// handle calls the operation with a slice of a buffer, and checks that the whole buffer is left alone.
func (line protocolLine) handle() (string, []byte) {
	input, spare := line.input, filler(line.number("margin"))
	buffer := append(append(make([]byte, 0, len(input)+len(spare)), input...), spare...)
	asked := request{input: buffer[:len(input)], length: line.number("length"), room: line.number("room")}
	asked.spec, asked.way, asked.seen = line.spec, line.options["way"], new(destinationNotes)
	if sizes, found := line.options["pieces"]; found {
		rest := asked.input
		for _, text := range strings.Split(sizes, ",") {
			size, _ := strconv.Atoi(text)
			asked.pieces, rest = append(asked.pieces, rest[:size:size]), rest[size:]
		}
	}
	reply, value := answer(line.call, asked)
	switch {
	case !bytes.Equal(buffer[:len(input)], input):
		return "crash memory: changes its input", nil
	case !bytes.Equal(buffer[len(input):], spare):
		return "crash memory: writes past the end of its input: it may append to the caller's slice", nil
	case !asked.seen.used && (asked.way == "result-size" || asked.way == "watched-output"):
		return "skip the shim does not call into", nil
	}
	return reply, value
}

func answer(call func(request) ([]byte, error), asked request) (reply string, value []byte) {
	if call == nil {
		return "skip the operation is not offered", nil
	}
	defer func() {
		if cause := recover(); cause != nil {
			reply, value = "crash panicked: "+oneLine(cause), nil
		}
	}()
	value, err := call(asked)
	switch {
	case asked.seen.fault != "":
		return "crash memory: " + asked.seen.fault, nil
	case errors.As(err, new(skip)):
		return "skip " + oneLine(err), nil
	case err != nil:
		return "reject " + oneLine(err), nil
	case len(value) == 0:
		return "ok -" + asked.seen.pairs, nil
	}
	return "ok " + hex.EncodeToString(value) + asked.seen.pairs, value
}

func oneLine(value any) string {
	return strings.Join(strings.Fields(fmt.Sprintf("%.300s", fmt.Sprint(value))), " ")
}
