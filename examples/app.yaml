# Comments come along into YINI.
name: Harbour Lights
version: 2.4.0
darkMode: true

server:
  host: localhost
  port: 8080 # behind the proxy
  origins:
    - https://example.com
    - https://example.org
