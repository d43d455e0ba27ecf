<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.powerlaw.feature" label="Power Laws for Camber" version="1.0.0">
  <plugin id="org.example.powerlaw" version="0.0.0"/>
</feature>
