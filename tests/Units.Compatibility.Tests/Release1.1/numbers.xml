<?xml version="1.0" encoding="utf-8"?>
<ArrayOfQuantity xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema">
  <Quantity unit="m">0</Quantity>
  <Quantity unit="m">-0</Quantity>
  <Quantity unit="m">1</Quantity>
  <Quantity unit="m">-1234.5678</Quantity>
  <Quantity unit="m">0.30000000000000004</Quantity>
  <Quantity unit="m">1E-07</Quantity>
  <Quantity unit="m">6.02214076E+23</Quantity>
  <Quantity unit="m">1.2345678901234568E+17</Quantity>
  <Quantity unit="m">1.7976931348623157E+308</Quantity>
  <Quantity unit="m">5E-324</Quantity>
  <Quantity unit="m">NaN</Quantity>
  <Quantity unit="m">INF</Quantity>
  <Quantity unit="m">-INF</Quantity>
</ArrayOfQuantity>