// The syntax of the game file format. The numbers in comments are rules of docs/formats/gamefile.md.
parser grammar GamefileParser;

options { tokenVocab = GamefileLexer; }

// 1.2 The first line break ends the comment. Each later one here is an empty line.
document : (NEWLINE paragraph)* EOF ;

// 2.2, 2.3 A paragraph is one group. Others parse, so that the listener can name the mistake.
paragraph : entry* group* ;
group     : mainKey lineEnd entry* ;
mainKey   : SECTION_NAME ;
lineEnd   : NEWLINE | EOF ;

// 2.4, 3.4, 3.5 A closer includes its line break.
entry  : KEY (scalar lineEnd | itemList CLOSE_BRACKET | dictionary CLOSE_BRACE) ;
scalar : (INTEGER | FLOAT | STRING | BARE_TEXT)? ;

itemList   : OPEN_BRACKET (item (COMMA item)*)? ;
dictionary : OPEN_BRACE (pair (COMMA pair)*)? ;
pair       : pairKey COLON item ;
pairKey    : STRING | BARE_TEXT ;

// 3.6, 3.7 A closer that does not end the line is text.
item     : STRING | bareItem | INNER_CLOSER+ bareItem? ;
bareItem : (INTEGER | FLOAT | BARE_TEXT) INNER_CLOSER* ;
