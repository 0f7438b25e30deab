<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<hornet version="1" xmlns="urn:hornet:model">
    <const name="gamma">0.5</const>
    <def name="small">
        <parameter name="x" kind="Job"/>
        <parameter name="n"/>
        <value>size(x) &lt;= n and not rate(x, work) &gt; 10</value>
    </def>
    <kind name="Job">
        <place name="spare"/>
    </kind>
    <net name="Plain" kind="Job" source="todo" sink="done">
        <place name="idle"/>
        <transition name="work" pre="todo" post="done" rate="3 / 2"/>
        <transition name="hand over" pre="done" post="0" channel="pass"/>
    </net>
    <importedNet name="Drawn" kind="Job" from="../pnml/prom.pnml"/>
    <computedNet name="faster" kind="Job">
        <parameter name="x" kind="Job"/>
        <parameter name="n"/>
        <value>if n == 1 then x else add_rate(x, work, -(-n)^2 + 5)</value>
    </computedNet>
    <place name="desk" kind="Job"/>
    <place name="out tray" kind="Job"/>
    <place name="clerks"/>
    <transition name="tune">
        <forRange variable="n" first="1" last="2"/>
        <in place="desk">x</in>
        <in place="clerks"></in>
        <out place="out tray">faster(x, n)</out>
        <guard>small(x, 2)</guard>
        <reward name="cost">n</reward>
    </transition>
    <transition name="finish">
        <forEach variable="z">
            <value>Plain</value>
            <value>Drawn</value>
        </forEach>
        <in place="out tray">x</in>
        <out place="desk">z</out>
        <out place="clerks">1</out>
        <sync>x.pass</sync>
        <rate>2</rate>
    </transition>
    <rates per="token"/>
    <mape>gamma</mape>
    <init place="desk">Plain[source] + Drawn[initial]</init>
    <init place="clerks"></init>
    <bound variable="x" in="Job">marks(x, spare) &lt; 2</bound>
    <countBound in="desk">2</countBound>
    <label name="busy">count(x in "out tray": marks(x, sink) == 0) &gt;= 1 or false</label>
    <reward name="cost">sum(x in Job: size(x))</reward>
    <property name="p1">P=? [ F&lt;=3 busy ]</property>
    <property name="p2">P=? [ G not deadlock ]</property>
    <property name="p3">P=? [ true U&lt;=(1 + 2) busy ]</property>
    <property name="p4">S=? [ busy ]</property>
    <property name="r1">R{cost}=? [ I=2 ]</property>
    <property name="r2">R{cost}=? [ C&lt;=2 ]</property>
    <property name="r3">R{cost}=? [ F busy ]</property>
    <property name="r4">R{cost}=? [ S ]</property>
</hornet>
