// A file of entries, one to a line. Each format of the INI family overrides where it differs.
parser grammar EntryRules;

document  : (statement lineEnd | NEWLINE)* EOF ;
statement : entry ;
lineEnd   : NEWLINE | EOF ;

entry     : key separator value ;
key       : KEY ;
separator : EQUALS ;

// The listener joins what the pieces of a value stand for.
value : piece* ;
piece : TEXT ;
