parser grammar IniGitParser;

options { tokenVocab = IniGitLexer; }

import EntryRules;

statement : header entry? | entry ;

// `[remote.origin]` is an older spelling of `[remote "origin"]`.
header         : OPEN_BRACKET sectionName (DOT sectionName)* subsection? CLOSE_BRACKET ;
sectionName    : SECTION_NAME ;
subsection     : OPEN_QUOTE subsectionPart* CLOSE_QUOTE ;
subsectionPart : TEXT | ESCAPED_CHARACTER ;

entry : key (separator value)? ;
piece : TEXT | ESCAPED_TEXT | ESCAPED_QUOTED_TEXT | SPACES | CONTINUATION ;
