<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-x86_64</id>
  <formats><format>tar.gz</format></formats>
  <componentDescriptors><componentDescriptor>papers.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet><directory>${products}/linux/gtk/x86_64</directory><outputDirectory>.</outputDirectory></fileSet>
    <fileSet>
      <directory>linux</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>camber</include><include>camber-workbench</include></includes>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
</assembly>
