// Adapter answers the cases of `yini conform`, in the protocols of docs/conformance.md.
package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"runtime/debug"
	"strings"

	"yini-toolkit/yini"
	"yini-toolkit/yini/internal/reader"
)

const (
	refused       = 1
	refusedTables = 3
	crashed       = 126 // A lower exit code, such as that of a panic, would pass for a refusal.
)

// The public suite finds a warning by a text, which for these is not the name of the code.
var publicSuiteTexts = map[string]string{"mode-mismatch": "YINI_MODE_MISMATCH", "duplicate-member": "duplicate-key"}

type question struct {
	Input, Mode, Spec string
	Tables            string // a file that stands in for the edition, for the project's own tests
}

type reply struct {
	Exit   int    `json:"exit"`
	Stdout string `json:"stdout"`
	Stderr string `json:"stderr"`
}

func main() {
	defer func() {
		if cause := recover(); cause != nil {
			fmt.Fprintf(os.Stderr, "%v\n%s", cause, debug.Stack())
			os.Exit(crashed)
		}
	}()
	var asked question
	flags := flag.NewFlagSet("adapter", flag.ContinueOnError)
	flags.StringVar(&asked.Input, "input", "", "the case to read")
	flags.StringVar(&asked.Mode, "mode", "lenient", "lenient or strict")
	flags.StringVar(&asked.Spec, "spec", "", "the edition")
	isBatch := flags.Bool("batch", false, "answer each line of standard input")
	if flags.Parse(os.Args[1:]) != nil {
		os.Exit(crashed)
	}

	if !*isBatch {
		r := answer(asked)
		fmt.Print(r.Stdout)
		fmt.Fprint(os.Stderr, r.Stderr)
		os.Exit(r.Exit)
	}
	if err := answerAll(asked.Spec); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(crashed)
	}
}

func answerAll(spec string) error {
	questions, replies := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var asked question
		if err := questions.Decode(&asked); err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
		asked.Spec = cmp.Or(asked.Spec, spec)
		if err := replies.Encode(answer(asked)); err != nil {
			return err
		}
	}
}

func answer(asked question) reply {
	if asked.Mode != "lenient" && asked.Mode != "strict" {
		return reply{Exit: crashed, Stderr: "the mode must be lenient or strict\n"}
	}
	if err := useTables(asked.Tables); err != nil {
		return reply{Exit: refusedTables, Stderr: err.Error() + "\n"}
	}
	var stdout, stderr strings.Builder
	options := yini.Options{
		Strict:    asked.Mode == "strict",
		Edition:   asked.Spec,
		OnWarning: func(warning *yini.Error) { stderr.WriteString(lineOf(warning, "warning")) },
	}
	var data yini.Object
	var fault *yini.Error
	if err := options.UnmarshalFile(asked.Input, &data); errors.As(err, &fault) {
		return reply{Exit: refused, Stderr: lineOf(fault, "error")}
	} else if err != nil {
		return reply{Exit: crashed, Stderr: err.Error() + "\n"}
	}
	if number, path := beyondJSON(data); number != "" {
		return reply{Exit: refused, Stderr: fmt.Sprintf("%sJSON cannot hold %s, at %s\n", &stderr, number, path[1:])}
	}
	writeJSON(&stdout, data)
	return reply{Stdout: stdout.String() + "\n", Stderr: stderr.String()}
}

var tablesInUse string

func useTables(path string) error {
	if path == tablesInUse {
		return nil
	}
	var guest *reader.Edition
	if path != "" {
		tables, err := os.ReadFile(path)
		if err != nil {
			panic(err)
		}
		if guest, err = reader.NewEdition(string(tables)); err != nil {
			return err
		}
	}
	tablesInUse = path
	reader.Guest.Store(guest)
	return nil
}

// beyondJSON returns the first number that JSON cannot hold, if there is one.
func beyondJSON(value any) (number, path string) {
	switch value := value.(type) {
	case yini.Object:
		for _, member := range value {
			if number, path = beyondJSON(member.Value); number != "" {
				return number, "." + member.Key + path
			}
		}
	case []any:
		for index, item := range value {
			if number, path = beyondJSON(item); number != "" {
				return number, fmt.Sprintf("[%d]%s", index, path)
			}
		}
	case float64:
		if math.IsInf(value, 0) || math.IsNaN(value) {
			return strings.Replace(strings.TrimPrefix(fmt.Sprint(value), "+"), "Inf", "Infinity", 1), ""
		}
	}
	return "", ""
}

func lineOf(fault *yini.Error, severity string) string {
	names := strings.TrimSpace(fault.Name + " " + publicSuiteTexts[fault.Name])
	return fmt.Sprintf("%d:%d %s %s %s: %s\n", fault.Line, fault.Column, severity, fault.Code, names, fault.Message)
}

func writeJSON(out *strings.Builder, value any) {
	switch value := value.(type) {
	case yini.Object:
		out.WriteByte('{')
		for i, member := range value {
			if i > 0 {
				out.WriteByte(',')
			}
			writeJSON(out, member.Key)
			out.WriteByte(':')
			writeJSON(out, member.Value)
		}
		out.WriteByte('}')
	case []any:
		out.WriteByte('[')
		for i, item := range value {
			if i > 0 {
				out.WriteByte(',')
			}
			writeJSON(out, item)
		}
		out.WriteByte(']')
	default:
		scalar, err := json.Marshal(value)
		if err != nil {
			panic(err)
		}
		out.Write(scalar)
		// Without a point, a large float would be taken for the integer with those digits.
		if _, isFloat := value.(float64); isFloat && !strings.ContainsAny(string(scalar), ".e") {
			out.WriteString(".0")
		}
	}
}
