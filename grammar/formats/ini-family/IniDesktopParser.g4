parser grammar IniDesktopParser;

options { tokenVocab = IniDesktopLexer; }

import SectionRules;

piece : TEXT | ESCAPED_TEXT ;
