// The syntax of Cowboy. The numbers in comments are rules of docs/formats/cowboy.md.
parser grammar CowboyParser;

options { tokenVocab = CowboyLexer; }

// 1.2
document : (records | prose) EOF ;

// 2.1
records : RECORD_TYPE (NEWLINE dataPoint?)* ;

// 2.2 to 2.4
dataPoint : KEY COLON value? tail? ;
value     : INTEGER | FLOAT | STRING ;
tail      : IGNORED_COMMENT ;

// 3.1, 3.2
prose : TEXT_TYPE (NEWLINE line)* ;
line  : TEXT_LINE? ;
