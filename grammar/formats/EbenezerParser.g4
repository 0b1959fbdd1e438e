// The syntax of Ebenezer. The numbers in comments are rules of docs/formats/ebenezer.md.
parser grammar EbenezerParser;

options { tokenVocab = EbenezerLexer; }

// 3.5 A property at the top level parses, so that the listener can name that mistake.
document : members EOF ;
members  : (section | property lineEnd | NEWLINE)* ;
lineEnd  : NEWLINE | EOF ;

// 2.1 to 2.4 Any closer parses: the listener checks that it suits its opener.
section : opener NEWLINE members closer ;
opener  : OPEN_MARKER NAME ;
closer  : CLOSE_MARKER ;

// 3.1 to 3.4
property
    : STRING_TYPE  name (wholeNumber | VERSION_NUMBER | FLOAT | TEXT)?
    | INTEGER_TYPE name wholeNumber
    | FLOAT_TYPE   name (wholeNumber | VERSION_NUMBER | FLOAT)
    ;

name        : NAME ;
wholeNumber : INTEGER | DATE_NUMBER ;
