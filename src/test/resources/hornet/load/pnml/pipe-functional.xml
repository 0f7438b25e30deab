<?xml version="1.0" encoding="UTF-8"?>
<pnml>
  <net>
    <definition type="real" id="mu" name="mu" expression="0.5 * #(queue)"/>
    <place id="queue"><capacity><value>3</value></capacity><initialMarking><value>Default,1</value></initialMarking></place>
    <place id="paused"/>
    <transition id="arrive"><timed><value>true</value></timed><rate><value>cap(queue) - #(queue,Default)</value></rate></transition>
    <transition id="serve"><timed><value>true</value></timed><infiniteServer><value>true</value></infiniteServer><toolspecific tool="PIPE" version="5" rateDefinition="mu"/></transition>
    <transition id="resume"><timed><value>false</value></timed><priority><value>2</value></priority><rate><value>1.0</value></rate></transition>
    <arc source="arrive" target="queue"><inscription><value>Default,1</value></inscription></arc>
    <arc source="paused" target="arrive"><type value="inhibitor"/><inscription><value></value></inscription></arc>
    <arc source="queue" target="serve"><inscription><value>Default,ceil(#(queue)/2)</value></inscription></arc>
    <arc source="serve" target="paused"/>
    <arc source="paused" target="resume"/>
  </net>
</pnml>
