<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.camber.feature" label="Camber" version="0.1.0.qualifier">
  <description>Response surfaces that provably obey what a process expert knows.</description>
  <plugin id="org.camber.core" version="0.0.0"/>
  <plugin id="org.camber.effects" version="0.0.0"/>
  <plugin id="org.camber.solver" version="0.0.0"/>
  <plugin id="org.camber.reference" version="0.0.0"/>
  <plugin id="org.camber.io" version="0.0.0"/>
  <plugin id="org.camber.charts" version="0.0.0"/>
  <plugin id="org.camber.doe" version="0.0.0"/>
  <plugin id="org.camber.project" version="0.0.0"/>
  <plugin id="org.camber.report" version="0.0.0"/>
  <plugin id="org.camber.cli" version="0.0.0"/>
  <plugin id="org.camber.cli.application" version="0.0.0"/>
  <plugin id="org.camber.platform" version="0.0.0"/>
  <plugin id="org.camber.ui" version="0.0.0"/>
  <plugin id="org.camber.ui.data" version="0.0.0"/>
  <plugin id="org.camber.ui.rules" version="0.0.0"/>
  <plugin id="org.camber.ui.models" version="0.0.0"/>
  <plugin id="org.camber.collections.bridge" version="0.0.0"/>
  <!-- Wrapped jars import these optionally, so nothing else would bring them along. -->
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.awt.util" version="0.0.0"/>
  <plugin id="org.apache.batik.svggen" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="wrapped.xml-apis-ext" version="0.0.0"/>
  <plugin id="wrapped.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="wrapped.opczip" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-collections4" version="0.0.0"/>
  <plugin id="org.apache.logging.log4j.api" version="0.0.0"/>
  <plugin id="wrapped.SparseBitSet" version="0.0.0"/>
</feature>
