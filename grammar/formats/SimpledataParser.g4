// The syntax of SimpleData. The numbers in comments are rules of docs/formats/simpledata.md.
parser grammar SimpledataParser;

options { tokenVocab = SimpledataLexer; }

document : (variable lineEnd | NEWLINE)* EOF ;
lineEnd  : NEWLINE | EOF ;

// 1.3, 3.7
variable : name COLON (scalar | array) ;

// 2.2, 2.3 A faulty name parses, since only the colon after it shows that it was meant as one.
name : NAME | NAME_WITH_PLUS | SPACED_NAME ;

// 3.1 to 3.4
scalar : INTEGER | FLOAT | STRING | CHARACTER_STRING | TRUE_WORD | FALSE_WORD | NULL_WORD ;

// 3.5, 3.6
array : OPEN_BRACKET (scalar (COMMA scalar)*)? CLOSE_BRACKET ;
