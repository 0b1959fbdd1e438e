<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN"
  "https://checkstyle.org/dtds/suppressions_1_2.dtd">
<!-- Where we leave Google's style: a comment stands only where a name does not say enough. -->
<suppressions>
  <suppress checks="MissingJavadocMethod"/>
</suppressions>
