<?xml version="1.0" encoding="utf-8"?>
<Survey xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema">
  <Length unit="m">2000</Length>
  <Bore unit="mm">152.4</Bore>
  <Depths unit="m">1 2.5</Depths>
  <Wall uncertainty="0.2" unit="mm">4</Wall>
  <Count>3</Count>
  <Sort>[length] / [time]</Sort>
  <Wind>
    <values unit="m / s">5 10 20 10 15 NaN</values>
    <shape>
      <dimension name="time" length="2" />
      <dimension name="level" length="3" />
    </shape>
    <attribute name="long_name" value="Wind &lt;&quot;10 m&quot;&gt; &amp; more" />
    <coordinate name="time">
      <values unit="h">0 6</values>
    </coordinate>
    <coordinate name="level">
      <values unit="hPa">1000 850 500</values>
      <attribute name="positive" value="down" />
    </coordinate>
  </Wind>
  <Weather>
    <variable name="wind">
      <values unit="km / h">18 36 72 36 54 NaN</values>
      <shape>
        <dimension name="time" length="2" />
        <dimension name="level" length="3" />
      </shape>
      <attribute name="long_name" value="Wind &lt;&quot;10 m&quot;&gt; &amp; more" />
    </variable>
    <variable name="température">
      <values unit="°C">-40 36.6</values>
    </variable>
    <variable name="packed">
      <values>600 -999</values>
      <attribute name="units" value="K" />
      <attribute name="scale_factor" value="0.5" />
      <attribute name="_FillValue" value="-999" />
    </variable>
    <variable name="time">
      <values unit="h">0 6</values>
      <shape>
        <dimension name="time" length="2" />
      </shape>
    </variable>
    <variable name="level">
      <values unit="hPa">1000 850 500</values>
      <shape>
        <dimension name="level" length="3" />
      </shape>
      <attribute name="positive" value="down" />
    </variable>
  </Weather>
</Survey>