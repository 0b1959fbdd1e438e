parser grammar IniParser;

options { tokenVocab = IniLexer; }

document : line* EOF ;
line     : (header | entry) (NEWLINE | EOF) | NEWLINE ;

// Dots nest: `[a.b]` is the section b inside a.
header      : OPEN_BRACKET sectionName (DOT sectionName)* CLOSE_BRACKET ;
sectionName : SECTION_NAME ;

entry : (KEY | LIST_KEY) EQUALS (QUOTED_TEXT | BARE_TEXT)? ;
