<?xml version="1.0" encoding="iso-8859-1"?>
<pnml>
<net id="Net-One" type="P/T net">
<token id="Default" enabled="true" red="0" green="0" blue="0"/>
<place id="P0"><name><value>up</value><graphics/></name><initialMarking><value>2</value><graphics/></initialMarking></place>
<place id="P1"><name><value>down</value></name><initialMarking><value>0</value></initialMarking></place>
<transition id="T0"><name><value>fail</value></name><orientation><value>90</value></orientation><rate><value>0.5</value></rate><timed><value>true</value></timed></transition>
<transition id="T1"><name><value>mend</value></name><rate><value>4.0</value></rate><timed><value>true</value></timed></transition>
<arc id="P0 to T0" source="P0" target="T0"><inscription><value>1</value></inscription><arcpath id="000" x="1" y="1" curvePoint="false"/></arc>
<arc id="T0 to P1" source="T0" target="P1"><inscription><value>1</value></inscription></arc>
<arc id="P1 to T1" source="P1" target="T1"><inscription><value>2</value></inscription></arc>
<arc id="T1 to P0" source="T1" target="P0"><inscription><value>2</value></inscription></arc>
</net>
</pnml>
