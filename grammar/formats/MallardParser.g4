// The syntax of Mallard. The numbers in comments are rules of docs/formats/mallard.md.
parser grammar MallardParser;

options { tokenVocab = MallardLexer; }

document : (definition | NEWLINE)* EOF ;
lineEnd  : NEWLINE | EOF ;

// 1.3 to 1.5 The declared type decides which values may follow.
definition
    : INT_TYPE     key COLON wholeNumber SEMICOLON lineEnd
    | DECIMAL_TYPE key COLON number      SEMICOLON lineEnd
    | BOOL_TYPE    key COLON truth       SEMICOLON lineEnd
    | STRING_TYPE  key COLON text (STRING_CLOSE lineEnd | STRING_LINE_END)
    ;

key : KEY ;

// 3.1 to 3.5
wholeNumber : INTEGER ;
number      : INTEGER | FLOAT ;
truth       : BOOLEAN ;
text        : STRING_OPEN (STRING_TEXT | STRING_QUOTE)* ;
