<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<pnml xmlns="http://www.informatik.hu-berlin.de/top/pnml/ptNetb">
  <shared-place initialMarking="3" invariant="&lt; inf" name="stock"/>
  <net active="true" id="Shop" type="P/T net">
    <place displayName="true" id="stock" initialMarking="0" invariant="&lt; inf" name="stock" positionX="30" positionY="30"/>
    <place id="P1" initialMarking="0" invariant="&lt; inf" name="sold"/>
    <transition angle="0" id="T0" infiniteServer="false" name="sell" priority="0" urgent="false"/>
    <arc id="A0" inscription="[2,5]" source="stock" target="T0" type="timed" weight="2"><arcpath id="0" xCoord="1" yCoord="1"/></arc>
    <arc id="A1" inscription="1" source="T0" target="P1" type="normal" weight="3"/>
  </net>
  <net active="false" id="Draft" type="P/T net"/>
  <k-bound bound="3"/>
</pnml>
