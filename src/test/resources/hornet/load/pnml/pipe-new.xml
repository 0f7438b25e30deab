<?xml version="1.0" encoding="UTF-8"?>
<pnml>
  <net>
    <token id="Default" red="0" green="0" blue="0"/>
    <token id="Red" red="255" green="0" blue="0"/>
    <definition type="real" id="mu" name="mu" expression="3"/>
    <place id="1"><name><value>a</value></name><capacity><value>0</value></capacity><initialMarking><value>Default,3,Red,0</value></initialMarking></place>
    <place id="2"><name><value>b</value></name><capacity><value>0</value></capacity><initialMarking><value></value></initialMarking></place>
    <transition id="T0"><name><value>T0</value></name><infiniteServer><value>false</value></infiniteServer><timed><value>true</value></timed><priority><value>1</value></priority><rate><value>mu</value></rate></transition>
    <transition id="T1"><name><value>T1</value></name><infiniteServer><value>false</value></infiniteServer><timed><value>false</value></timed><priority><value>1</value></priority><rate><value>1</value></rate></transition>
    <arc id="1 TO T0" source="1" target="T0"><type value="normal"/><inscription><value>Default,2</value></inscription></arc>
    <arc id="T0 TO 2" source="T0" target="2"><type value="normal"/><inscription><value>Default,1</value></inscription></arc>
    <arc id="2 TO T1" source="2" target="T1"><type value="normal"/><inscription><value>Default,1</value></inscription></arc>
  </net>
</pnml>
