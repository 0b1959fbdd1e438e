// The syntax of VSML. The numbers in comments are rules of docs/formats/vsml.md.
parser grammar VsmlParser;

options { tokenVocab = VsmlLexer; }

// 3.4 Entries before the first header parse, so that the listener can name that mistake.
document : entries section* EOF ;

// 2.2, 2.3 A section runs to the next header. Sections do not nest.
section : header lineEnd entries ;
entries : (entry lineEnd | NEWLINE)* ;
lineEnd : NEWLINE | EOF ;

// 2.1
header      : OPEN_BRACKET sectionName CLOSE_BRACKET ;
sectionName : SECTION_NAME ;

// 3.1, 3.3 The value may be empty.
entry : KEY EQUALS VALUE_TEXT? ;
