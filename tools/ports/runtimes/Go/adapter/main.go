// Adapter says in the batch protocol whether ANTLR's parser takes each file for a sentence.
package main

import (
	"encoding/json"
	"log"
	"os"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"parser"
)

type errorCounter struct {
	antlr.DefaultErrorListener
	count int
}

func (c *errorCounter) SyntaxError(antlr.Recognizer, any, int, int, string, antlr.RecognitionException) {
	c.count++
}

func isSentence(text string) bool {
	lexer := parser.NewYiniLexer(antlr.NewInputStream(text))
	yini := parser.NewYiniParser(antlr.NewCommonTokenStream(lexer, antlr.TokenDefaultChannel))
	var errors errorCounter
	for _, recognizer := range []antlr.Recognizer{lexer, yini} {
		recognizer.RemoveErrorListeners()
		recognizer.AddErrorListener(&errors)
	}
	yini.Document()
	return errors.count == 0
}

func main() {
	questions, answers := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for questions.More() {
		var question struct{ Input string }
		if err := questions.Decode(&question); err != nil {
			log.Fatal(err)
		}
		content, err := os.ReadFile(question.Input)
		if err != nil {
			log.Fatal(err)
		}
		exit := 1
		if isSentence(strings.TrimPrefix(string(content), "\uFEFF")) {
			exit = 0
		}
		if err := answers.Encode(map[string]int{"exit": exit}); err != nil {
			log.Fatal(err)
		}
	}
}
