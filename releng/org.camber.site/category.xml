<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.camber.feature"><category name="camber"/></feature>
  <category-def name="camber" label="Camber"/>
</site>
