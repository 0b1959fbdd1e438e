// The names that tell a directive from a section of an application's own file. Others may be missing.

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** Those without a dot, as `ini_get_all` of PHP 8.2 lists them. */
export const PLAIN_DIRECTIVES = words(
  `allow_url_fopen allow_url_include auto_append_file auto_detect_line_endings auto_globals_jit
  auto_prepend_file browscap default_charset default_mimetype default_socket_timeout
  disable_classes disable_functions display_errors display_startup_errors doc_root docref_ext
  docref_root enable_dl enable_post_data_reading error_append_string error_log error_log_mode
  error_prepend_string error_reporting expose_php extension_dir file_uploads from hard_timeout
  html_errors ignore_repeated_errors ignore_repeated_source ignore_user_abort implicit_flush
  include_path input_encoding internal_encoding log_errors max_execution_time max_file_uploads
  max_input_nesting_level max_input_time max_input_vars max_multipart_body_parts
  memory_hard_limit_percent memory_limit open_basedir output_buffering output_encoding
  output_handler post_max_size precision realpath_cache_size realpath_cache_ttl
  register_argc_argv report_memleaks report_zend_debug request_order sendmail_from sendmail_path
  serialize_precision short_open_tag SMTP smtp_port sys_temp_dir unserialize_callback_func
  unserialize_max_depth upload_max_filesize upload_tmp_dir user_agent user_dir variables_order
  xmlrpc_error_number xmlrpc_errors`,
);

/** What stands before the dot, for PHP's own extensions and the commonest others. */
export const PREFIXES = words(
  `apc arg_separator assert bcmath cgi cli cli_server com curl date dba exif fastcgi ffi fiber
  filter gd highlight iconv igbinary imagick imap intl ldap mail mbstring memcached mysqli
  mysqlnd oci8 odbc opcache openssl pcre pdo pdo_mysql pdo_odbc pgsql phar redis session soap
  sqlite3 syslog sysvshm tidy url_rewriter user_ini xdebug zend zlib`,
);

/** They load an extension, and so may stand in a section that is named after it. */
export const LOADERS = words('extension zend_extension');
