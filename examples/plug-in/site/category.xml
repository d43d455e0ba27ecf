<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.example.powerlaw.feature"><category name="methods"/></feature>
  <category-def name="methods" label="Methods for Camber"/>
</site>
