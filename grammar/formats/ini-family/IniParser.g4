parser grammar IniParser;

options { tokenVocab = IniLexer; }

import EntryRules;

statement : header | entry ;

// Dots nest: `[a.b]` is the section b inside a.
header      : OPEN_BRACKET sectionName (DOT sectionName)* CLOSE_BRACKET ;
sectionName : SECTION_NAME ;

key   : KEY | LIST_KEY ;
value : piece? ;
piece : TEXT | QUOTED_TEXT ;
