parser grammar IniMysqlParser;

options { tokenVocab = IniMysqlLexer; }

import SectionRules;

statement : header | entry | include ;
include   : INCLUDE ;

header      : bracketedName (HEADER_COMMENT | ignoredText)? ;
ignoredText : IGNORED_TEXT ;

entry : key (separator value)? ;
piece : ESCAPED_TEXT | ESCAPED_QUOTED_TEXT ;
