parser grammar IniEditorconfigParser;

options { tokenVocab = IniEditorconfigLexer; }

import SectionRules;

header : bracketedName HEADER_COMMENT? ;
