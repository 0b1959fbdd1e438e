<?xml version="1.0" encoding="UTF-8"?>
<yini>
  <App>
    <ключ>x</ключ>
    <entry key="1st">x</entry>
    <dot.ted>x</dot.ted>
    <entry key="back\slash\n">x</entry>
    <entry key="two words">x</entry>
    <nested>
      <inner>
        <depth>3</depth>
      </inner>
    </nested>
    <?yini object?>
    <noKeys/>
    <texts>a</texts>
    <texts>b c</texts>
    <list>1</list>
    <list>2</list>
    <list>3</list>
    <truth>true</truth>
    <big>123456789012345678901234567890</big>
    <huge>1e+300</huge>
    <tiny>1e-7</tiny>
    <float>2.5</float>
    <negative>-7</negative>
    <integer>42</integer>
    <looksTrue>yes</looksTrue>
    <looksNumber>007</looksNumber>
    <padded>  wide  </padded>
    <marks>a # b ; c // d /* e */</marks>
    <unicode>Ünï 🙂  </unicode>
    <lines>one
two&#13;
three</lines>
    <slashes>C:\new\table</slashes>
    <quotes>it's "so"</quotes>
    <empty/>
    <text>plain words</text>
    <name>Harbour</name>
  </App>
</yini>
