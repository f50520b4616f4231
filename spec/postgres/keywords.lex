# The key words of PostgreSQL 18, in the four classes of its manual's appendix C.
# A word whose name another kind has is `...Keyword`.

# Reserved.
keywords Identifier -> category(keyword) {
    i"all" i"analyse" i"analyze" i"and" i"any" i"array" i"as" i"asc" i"asymmetric" i"both" i"case" i"cast" i"check";
    i"collate" i"column" i"constraint" i"create" i"current_catalog" i"current_date" i"current_role" i"current_time";
    i"current_timestamp" i"current_user" i"default" i"deferrable" i"desc" i"distinct" i"do" i"else" i"end";
    i"except" i"false" i"fetch" i"for" i"foreign" i"grant" i"group" i"having" i"in" i"initially" i"intersect";
    i"into" i"lateral" i"leading" i"limit" i"localtime" i"localtimestamp" i"not" i"null" i"offset" i"on" i"only";
    i"or" i"order" i"placing" i"primary" i"references" i"returning" i"select" i"session_user" i"some" i"symmetric";
    i"system_user" i"table" i"then" i"to" i"trailing" i"true" i"union" i"unique" i"user" i"using" i"variadic";
    i"when" i"where" i"window" i"with";
    From = i"from";
}

# Reserved, but may name a function or a type.
keywords Identifier -> category(keyword) {
    i"authorization" i"binary" i"collation" i"concurrently" i"cross" i"current_schema" i"freeze" i"full" i"ilike";
    i"inner" i"is" i"isnull" i"join" i"left" i"like" i"natural" i"notnull" i"outer" i"overlaps" i"right" i"similar";
    i"tablesample" i"verbose";
}

# Not reserved, but cannot name a function or a type.
keywords Identifier -> category(keyword) {
    i"between" i"bigint" i"bit" i"boolean" i"char" i"character" i"coalesce" i"dec" i"decimal" i"exists" i"extract";
    i"float" i"greatest" i"grouping" i"inout" i"int" i"interval" i"json" i"json_array" i"json_arrayagg";
    i"json_exists" i"json_object" i"json_objectagg" i"json_query" i"json_scalar" i"json_serialize" i"json_table";
    i"json_value" i"least" i"merge_action" i"national" i"none" i"normalize" i"nullif" i"out" i"overlay" i"position";
    i"precision" i"real" i"row" i"setof" i"smallint" i"substring" i"time" i"timestamp" i"treat" i"trim" i"values";
    i"varchar" i"xmlattributes" i"xmlconcat" i"xmlelement" i"xmlexists" i"xmlforest" i"xmlnamespaces" i"xmlparse";
    i"xmlpi" i"xmlroot" i"xmlserialize" i"xmltable";
    IntegerKeyword = i"integer";
    Nchar          = i"nchar";
    NumericKeyword = i"numeric";
}

# Not reserved.
keywords Identifier -> category(keyword) {
    i"abort" i"absent" i"absolute" i"access" i"action" i"add" i"admin" i"after" i"aggregate" i"also" i"alter";
    i"always" i"asensitive" i"assertion" i"assignment" i"at" i"atomic" i"attach" i"attribute" i"backward" i"before";
    i"begin" i"breadth" i"by" i"cache" i"call" i"called" i"cascade" i"cascaded" i"catalog" i"chain";
    i"characteristics" i"checkpoint" i"class" i"close" i"cluster" i"columns" i"comments" i"commit" i"committed";
    i"compression" i"conditional" i"configuration" i"conflict" i"connection" i"constraints" i"content" i"continue";
    i"conversion"; Copy = i"copy"; i"cost" i"csv" i"cube" i"current" i"cursor" i"cycle" i"data" i"database" i"day";
    i"deallocate" i"declare" i"defaults" i"deferred" i"definer" i"delete" i"delimiter" i"delimiters" i"depends";
    i"depth" i"detach" i"dictionary" i"disable" i"discard" i"document" i"domain" i"double" i"drop" i"each" i"empty";
    i"enable" i"encoding" i"encrypted" i"enforced" i"enum" i"error" i"escape" i"event" i"exclude" i"excluding";
    i"exclusive" i"execute" i"explain" i"expression" i"extension" i"external" i"family" i"filter" i"finalize";
    i"first" i"following" i"force" i"format" i"forward" i"function" i"functions" i"generated" i"global" i"granted";
    i"groups" i"handler" i"header" i"hold" i"hour" i"identity" i"if" i"immediate" i"immutable" i"implicit";
    i"import" i"include" i"including" i"increment" i"indent" i"index" i"indexes" i"inherit" i"inherits" i"inline";
    i"input" i"insensitive" i"insert" i"instead" i"invoker" i"isolation" i"keep" i"key" i"keys" i"label";
    i"language" i"large" i"last" i"leakproof" i"level" i"listen" i"load" i"local" i"location" i"lock" i"locked";
    i"logged" i"mapping" i"match" i"matched" i"materialized" i"maxvalue" i"merge" i"method" i"minute" i"minvalue";
    i"mode" i"month" i"move" i"name" i"names" i"nested" i"new" i"next" i"nfc" i"nfd" i"nfkc" i"nfkd" i"no";
    i"normalized" i"nothing" i"notify" i"nowait" i"nulls" i"object" i"objects" i"of" i"off" i"oids" i"old" i"omit";
    i"option" i"options" i"ordinality" i"others" i"over" i"overriding" i"owned" i"owner" i"parallel" i"parser";
    i"partial" i"partition" i"passing" i"password" i"path" i"period" i"plan" i"plans" i"policy" i"preceding";
    i"prepare" i"prepared" i"preserve" i"prior" i"privileges" i"procedural" i"procedure" i"procedures" i"program";
    i"publication" i"quote" i"quotes" i"range" i"read" i"reassign" i"recursive" i"ref" i"referencing" i"refresh";
    i"reindex" i"relative" i"release" i"rename" i"repeatable" i"replace" i"replica" i"reset" i"restart" i"restrict";
    i"return" i"returns" i"revoke" i"role" i"rollback" i"rollup" i"routine" i"routines" i"rows" i"rule";
    i"savepoint" i"scalar" i"schema" i"schemas" i"scroll" i"search" i"second" i"security" i"sequence" i"sequences";
    i"serializable" i"server" i"session" i"set" i"sets" i"share" i"show" i"simple" i"skip" i"snapshot" i"source";
    i"sql" i"stable" i"standalone" i"start" i"statement" i"statistics"; Stdin = i"stdin"; Stdout = i"stdout";
    i"storage" i"stored" i"strict" i"strip" i"subscription" i"support" i"sysid" i"system" i"tables" i"tablespace";
    i"target" i"temp" i"template" i"temporary" i"text" i"ties" i"transaction" i"transform" i"trigger" i"truncate";
    i"trusted" i"type" i"types" i"uescape" i"unbounded" i"uncommitted" i"unconditional" i"unencrypted" i"unlisten";
    i"unlogged" i"until" i"update" i"vacuum" i"valid" i"validate" i"validator" i"value" i"varying" i"version";
    i"view" i"views" i"virtual" i"volatile" i"whitespace" i"within" i"without" i"work" i"wrapper" i"write" i"xml";
    i"year" i"yes" i"zone";
    CommentKeyword   = i"comment";
    OperatorKeyword  = i"operator";
    ParameterKeyword = i"parameter";
    StringKeyword    = i"string";
    UnknownKeyword   = i"unknown";
}
