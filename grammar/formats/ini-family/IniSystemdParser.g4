parser grammar IniSystemdParser;

options { tokenVocab = IniSystemdLexer; }

import SectionRules;

// systemd passes over a line that has no `=`.
entry : key (separator value)? ;
piece : TEXT | BLANKS | SPACED_CONTINUATION ;
