// `.editorconfig`, as the EditorConfig specification has it: a `;` or `#` after a value is text.
lexer grammar IniEditorconfigLexer;

import IniTokens;

// The specification names only this one.
fragment SEPARATOR : '=' ;
