<?xml version="1.0" encoding="UTF-8"?>
<app>
  <name>Harbour Lights</name>
  <!-- Comments come along into YINI. -->
  <server>
    <host>localhost</host>
    <port>8080</port>
    <origin>https://example.com</origin>
    <origin>https://example.org</origin>
  </server>
</app>
