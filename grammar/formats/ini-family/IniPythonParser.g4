parser grammar IniPythonParser;

options { tokenVocab = IniPythonLexer; }

import SectionRules;

header      : bracketedName (HEADER_COMMENT | ignoredText)? ;
ignoredText : IGNORED_TEXT ;

piece : TEXT | VALUE_LINE_BREAK ;
