// The tokens when no edition is named: those of RC.6, and what RC.7 adds that RC.6 refused.
lexer grammar YiniDefaultLexer;

options { tokenVocab = YiniLexer; caseInsensitive = true; }

import YiniLexer;

// 3.3 A line break inside a comment ends nothing.
MULTILINE_COMMENT : COMMENT_OVER_LINES -> channel(HIDDEN) ;

// 3.4 A name has no escapes, so one with a backslash is a VERBATIM_NAME.
fragment NAME_ESCAPE : NEVER ;

// 6.2 Tools write the prefix that readers of RC.6 know.
fragment ESCAPING_PREFIX : CLASSIC_PREFIX | ESCAPED_PREFIX ;
