// The syntax of Mars File. The numbers in comments are rules of docs/formats/mars.md.
parser grammar MarsParser;

options { tokenVocab = MarsLexer; }

document : (section lineEnd | aside)* EOF ;
lineEnd  : NEWLINE | EOF ;

// 1.2, 1.3, 1.5 An empty line or a late tag parses, so that the listener can name the mistake.
aside     : (COMMENT | versionTag) lineEnd | emptyLine ;
emptyLine : NEWLINE ;
versionTag : VERSION_TAG ;

// 2.1 to 2.4
section : starter NEWLINE (entry NEWLINE | (COMMENT | versionTag) NEWLINE | emptyLine)* ender ;
starter : OPEN_STARTER SECTION_NAME ;
ender   : OPEN_ENDER SECTION_NAME ;

// 3.1 to 3.3, 3.6
entry     : OPEN_BRACE indicator name SLASH value ;
indicator : INDICATOR_TYPE ;
name      : KEY ;
value     : item* (INTEGER | FLOAT | TRUE_WORD | FALSE_WORD | LAST_TEXT) ;
item      : ITEM_TEXT ;
