// The basecheck stream protocol, version 1.

package main

import (
	"bufio"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"strconv"
	"strings"
)

type request struct {
	input  []byte
	length int // the option of encode-padded
}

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
	fmt.Fprintf(replies, "basecheck 1%s\n", version)

	requests := bufio.NewScanner(os.Stdin)
	requests.Buffer(nil, 1<<30)
	for requests.Scan() {
		if words := strings.Fields(requests.Text()); len(words) >= 4 {
			fmt.Fprintln(replies, words[0], answer(offered[words[2]], parse(words[3], words[4:])))
		}
	}
}

func parse(input string, options []string) (parsed request) {
	parsed.input, _ = hex.DecodeString(strings.TrimPrefix(input, "-"))
	for _, option := range options {
		if key, value, _ := strings.Cut(option, "="); key == "length" {
			parsed.length, _ = strconv.Atoi(value)
		}
	}
	return parsed
}

func answer(call func(request) ([]byte, error), asked request) (reply string) {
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
	return "ok " + hex.EncodeToString(value)
}

func oneLine(value any) string {
	return strings.Join(strings.Fields(fmt.Sprintf("%.300s", fmt.Sprint(value))), " ")
}
