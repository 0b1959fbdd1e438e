// The syntax of ACORN's indented form. The numbers in comments are rules of docs/formats/acorn.md.
parser grammar AcornIndentedParser;

options { tokenVocab = AcornIndentedLexer; }

// 1.3, 2.4
document : header NEWLINE nested* (member | closingLine)* EOF ;
header   : HEADER ;

// 4.1, 4.2 Deeper lines parse under any line. The listener checks that they may stand there.
nested      : INDENT (member | closingLine)+ DEDENT ;
member      : name (value | indentedText | listMark | objectMark | element) NEWLINE nested* ;

// 4.3
closingLine    : optionalCloser NEWLINE nested* ;
optionalCloser : CLOSER ;

// 2.2
name       : word dottedWord* ;
word       : NAME ;
dottedWord : DOTTED_NAME ;

// 1.4
listMark   : LIST_MARK ;
objectMark : OBJECT_MARK ;
element    : elementId? argument? ;
elementId  : ID_NAME ;
argument   : ARGUMENT_TEXT ;

// 2.1, 4.4
value        : VALUE_TEXT ;
indentedText : COLON TEXT_LINES? ;
