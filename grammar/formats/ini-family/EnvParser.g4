parser grammar EnvParser;

options { tokenVocab = EnvLexer; }

import EntryRules;

// dotenv passes over a line that is no entry.
statement   : entry | ignoredText ;
ignoredText : IGNORED_TEXT ;

entry : EXPORT? key (separator value | IGNORED_TEXT)? ;
value : piece? ;
piece : TEXT | QUOTED_TEXT | ESCAPED_QUOTED_TEXT | halfQuoted ;

halfQuoted : ESCAPED_TEXT | HALF_QUOTED_TEXT ;
