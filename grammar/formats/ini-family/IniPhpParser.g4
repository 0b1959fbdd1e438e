parser grammar IniPhpParser;

options { tokenVocab = IniPhpLexer; }

import SectionRules;

statement     : header entry? | entry ;
bracketedName : SECTION_HEADER | QUOTED_SECTION_HEADER ;

// PHP passes over a line that has no `=`.
entry : key (index? separator value)? ;
index : LIST_MARK | INDEX | QUOTED_INDEX ;

// A word such as `on` stands alone, so `on air` needs quotes.
value : (word BLANKS? | expression)? ;
word  : TRUE_WORD | FALSE_WORD ;

expression : operand (operator operand)* ;
operand    : negation* (group | piece+) ;
group      : OPEN_PARENTHESIS expression closer BLANKS? ;
operator   : OPERATOR ;
negation   : NEGATION ;
closer     : CLOSE_PARENTHESIS ;

piece : TEXT | NUMBER | CONSTANT | VARIABLE | BLANKS | QUOTED_TEXT | ESCAPED_QUOTED_TEXT | TEMPLATE_TEXT ;
