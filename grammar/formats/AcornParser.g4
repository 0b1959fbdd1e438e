// The syntax of ACORN's closed form. The numbers in comments are rules of docs/formats/acorn.md.
parser grammar AcornParser;

options { tokenVocab = AcornLexer; }

// 2.4, 3.1 A closer with nothing open parses, so that the listener can name that mistake.
document    : members (strayCloser lineEnd members)* EOF ;
members     : (member lineEnd | NEWLINE)* ;
strayCloser : CLOSER ;
lineEnd     : NEWLINE | EOF ;

// 1.4, 3.1
member : name (value | closedText | (listMark | objectMark) NEWLINE members closer) ;
closer : CLOSER ;

// 2.2
name : word dottedWord* ;
word : NAME ;
dottedWord : DOTTED_NAME ;

listMark   : LIST_MARK ;
objectMark : OBJECT_MARK? ;

// 2.1, 3.3
value      : VALUE_TEXT | COLON ;
closedText : OPEN_LINES (TEXT_LINE | NEWLINE)* CLOSE_LINES ;
