//go:build unix

// Bench prints the milliseconds that we take for a YINI file, and go-toml for the same data as TOML.
// It is a module of its own, so that the port has no dependency.
package main

import (
	"fmt"
	"log"
	"math"
	"os"
	"reflect"
	"runtime"
	"syscall"
	"time"

	"github.com/pelletier/go-toml/v2"

	"yini-toolkit/yini"
)

const (
	rounds        = 11
	bytesPerRound = 4 << 20 // enough for several garbage collections, so that they count
)

type contender struct {
	unmarshal func([]byte, any) error
	text      []byte
}

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: bench FILE.yini FILE.toml")
	}
	ours := contender{yini.Unmarshal, contentOf(os.Args[1])}
	theirs := contender{toml.Unmarshal, contentOf(os.Args[2])}
	if !reflect.DeepEqual(ours.read(), theirs.read()) {
		log.Fatal("the two files hold different data")
	}

	// The two take turns, and the best round counts, so that other work on the machine matters least.
	calls := 1 + bytesPerRound/len(ours.text)
	ourBest, theirBest := math.Inf(1), math.Inf(1)
	for range rounds {
		ourBest = min(ourBest, ours.millisecondsPerCall(calls))
		theirBest = min(theirBest, theirs.millisecondsPerCall(calls))
	}
	fmt.Println(ourBest, theirBest)
}

func contentOf(path string) []byte {
	content, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	return content
}

func (c contender) read() (data map[string]any) {
	if err := c.unmarshal(c.text, &data); err != nil {
		log.Fatal(err)
	}
	return data
}

func (c contender) millisecondsPerCall(calls int) float64 {
	runtime.GC()
	start := processorTime()
	for range calls {
		c.read()
	}
	return (processorTime() - start).Seconds() * 1000 / float64(calls)
}

// processorTime includes the threads of the garbage collector.
func processorTime() time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		log.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
