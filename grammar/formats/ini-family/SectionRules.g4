// Entries under headers.
parser grammar SectionRules;

import EntryRules;

statement : header | entry ;

header        : bracketedName ;
bracketedName : SECTION_HEADER ;
